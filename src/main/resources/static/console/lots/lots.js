// A market's lots on the map and in a table. The regulator changes them here, and a broker picks those that it will bid on.

import { sitesNow } from '../bids/records.js';
import { list } from '../core/api.js';
import { Fragment, h, useKept, useMemo, useState } from '../core/dom.js';
import { useLoad } from '../core/load.js';
import { go, roundPath, route } from '../core/route.js';
import { useSession } from '../core/session.js';
import { length, period } from '../core/time.js';
import { count, joined, some } from '../core/words.js';
import { SiteMap } from '../map/map.js';
import { actions, badge, button, card, empty, linkButton, loaded } from '../parts/bits.js';
import { Table, numberColumn } from '../parts/table.js';
import { addLot, addSiteOn, editLot, enterLots } from './questions.js';
import { lotName, lotOf, useLots } from './shapes.js';

const NOTHING = new Set();
const area = (squareKm) => `${squareKm.toLocaleString('en', { maximumFractionDigits: squareKm < 100 ? 1 : 0 })} km²`;

function byLot(sites) {
  const found = new Map();
  sites.forEach((site) => found.set(lotOf(site), [...found.get(lotOf(site)) ?? [], site]));
  return found;
}

/** The reserves on show are those of the open round in ?round=, or else of the first that is open, or else of the next. */
export function Lots(props) {
  const { market, path, rounds, money } = props;
  const { me, isBroker, isRegulator } = useSession();
  const { query } = route.use();
  const open = rounds.filter(({ state }) => state === 'open');
  const round = open.find(({ id }) => id === query.round) ?? open[0];
  const lots = useLots(path);
  const reserves = useLoad(() => list(`${round ? `/rounds/${round.id}` : path}/lot-reserves`), [round?.id], ['markets', 'rounds', 'schedule']);
  const own = useLoad(async () => byLot(isBroker ? await sitesNow(market, round, me) : []), [round?.id], ['sites', 'leases', 'rounds']);
  const adding = isRegulator && !market.archivedAt && [linkButton(`${path}/lots/import`, 'Import lots', 'primary'), button('Add a lot', () => addLot(path, money))];
  return loaded({ data: reserves.data && own.data && lots.data, fault: lots.fault ?? reserves.fault ?? own.fault }, (all) => (all.length === 0
    ? empty(adding ? 'There are no lots yet. Import the areas that are for sale, such as counties.' : 'The regulator has defined no lots yet.', adding)
    : h(Board, { ...props, round, adding, lots: all, reserves: reserves.data, own: own.data })));
}

function whoseReserves({ reservePeriod }, round, { leaseStartsAt, leaseEndsAt } = {}) {
  const lease = leaseEndsAt ? `, for a lease from ${period(leaseStartsAt, leaseEndsAt)}` : !round && reservePeriod ? `, for a lease of ${length(reservePeriod)}` : '';
  return round ? `Reserves are those of round ${round.number}${lease}.` : `Reserves are as the rules stand${lease}. They can change until a round opens.`;
}

function Board({ market, path, money, round, adding, lots, reserves, own }) {
  const { me, isBroker, isRegulator } = useSession();
  const [ticked, setTicked] = useKept(`lots picked in ${path}`, NOTHING);
  const [shown, setShown] = useState();
  const [filter, setFilter] = useState('all');
  const picks = isBroker && !market.archivedAt;
  const edits = isRegulator && !market.archivedAt;
  const reserveOf = useMemo(() => new Map(reserves.map((each) => [each.lot, each.reservePerChannel])), [reserves]);
  const drawn = useMemo(() => lots.map((lot) => ({ ...lot, tone: own.has(lot.id) ? 'own' : 'rival' })), [lots, own]);
  const picked = useMemo(() => lots.filter(({ id }) => ticked.has(id) && !own.has(id)), [lots, ticked, own]);
  const filled = useMemo(() => new Set([...own.keys(), ...ticked]), [own, ticked]);
  const rows = useMemo(() => (filter === 'all' ? lots : lots.filter(({ id }) => filled.has(id))), [lots, filter, filter !== 'all' && filled]);
  const unplaced = useMemo(() => lots.filter((lot) => !lot.geometry).length, [lots]);
  const bidding = round ? `${roundPath(round)}/bids` : `${path}/standing-bids`;
  const unsold = round && `Not in round ${round.number}`;

  function onSelect(id) {
    if (!picks) {
      setShown(id);
    } else if (needsSite({ id })) {
      addSite(lots.find((lot) => lot.id === id));
    } else if (id !== undefined && !own.has(id)) {
      setTicked(new Set(ticked.has(id) ? [...ticked].filter((other) => other !== id) : [...ticked, id]));
    }
  }
  const selected = lots.find(({ id }) => id === shown);
  const change = (lot) => button('Change', () => editLot(path, lot, money), 'small');
  const needsSite = ({ id }) => picks && round && reserveOf.has(id) && own.get(id)?.every((site) => site.isHolder);
  const addSite = (lot) => addSiteOn({ market, lot, sites: own.get(lot.id), onAdded: () => go(bidding) });
  const offerSite = (lot) => [
    h('small.remark', 'You hold a lease here. To bid for more:'),
    button('Add a site', () => addSite(lot), 'small'),
  ];

  return h(
    Fragment,
    h(
      'div.toolbar',
      actions(adding, picks && own.size > 0 && linkButton(bidding, `Bid on your ${count(own.size, 'lot')}`)),
      h('span.muted', picks && 'Pick lots on the map, or tick them in the table. ', whoseReserves(market, round, reserves[0])),
    ),
    h(
      'div.explorer',
      h(SiteMap, {
        market,
        sites: drawn,
        filled,
        selected: shown,
        onSelect,
        describe: (lot) => [
          joined(lot.name && lot.id, lot.squareKm !== undefined && area(lot.squareKm)),
          reserveOf.has(lot.id) ? `Reserve ${money.show(reserveOf.get(lot.id))} a channel` : unsold,
          own.has(lot.id) && (needsSite(lot) ? 'You hold a lease here. Click to add a site that can bid for more.' : 'You have a site here'),
        ],
        caption: joined(count(lots.length, 'lot'), unplaced > 0 && `${count(unplaced, 'lot')} without an area`, picks && 'blue: picked · dark: yours'),
      }),
      card(
        null,
        selected && !picks && h('div.title', h('b', lotName(selected)), money.show(reserveOf.get(selected.id)), edits && actions(change(selected))),
        h(Table, {
          rows,
          noun: 'lot',
          label: (lot) => lot.name ?? lot.id,
          pageSize: 10,
          current: shown,
          ...(picks && {
            chosen: filled,
            onChoose: (ids) => setTicked(new Set([...ids].filter((id) => !own.has(id)))),
            tools: h(
              'select',
              { 'aria-label': 'Which lots', value: filter, onChange: ({ target }) => setFilter(target.value) },
              h('option', { value: 'all' }, 'All'),
              h('option', { value: 'filled' }, 'Picked or yours'),
            ),
          }),
          columns: [
            {
              title: 'Lot',
              value: lotName,
              show: (lot) => [
                button(lot.name ?? lot.id, () => setShown(lot.id), 'quiet link'), ' ', lot.name && h('small', lot.id), ' ', own.has(lot.id) && badge('open', 'yours'),
                needsSite(lot) && offerSite(lot),
              ],
            },
            unplaced < lots.length && numberColumn('Area', (lot) => lot.squareKm, area, { minor: true }),
            { title: 'Reserve per channel', sort: (lot) => reserveOf.get(lot.id), show: (lot) => money.show(reserveOf.get(lot.id)) || unsold, numeric: true },
            edits && { title: '', show: change, numeric: true },
          ],
        }),
      ),
    ),
    picks && picked.length > 0 && h(
      'div.submit-bar',
      h('p', h('b', `${count(picked.length, 'lot')} picked: `), some(picked.map((lot) => lot.name ?? lot.id), 3)),
      actions(
        button('Go on to bid', () => enterLots({ market, path, me, lots: picked, bidding, onEntered: () => setTicked(NOTHING) }), 'primary'),
        button('Clear', () => setTicked(NOTHING)),
      ),
    ),
  );
}
