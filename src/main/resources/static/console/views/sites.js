// A market's sites as they stand. A broker changes its own here, and the regulator decides on them.

import { get, list, post, remove, segment } from '../core/api.js';
import { Fragment, h, useMemo, useState } from '../core/dom.js';
import { wordedReason } from '../core/errors.js';
import { useLoad } from '../core/load.js';
import { go, route } from '../core/route.js';
import { useSession } from '../core/session.js';
import { channelList, channelsInWords, count, distance } from '../core/words.js';
import { loadLots, lotName } from '../lots/shapes.js';
import { fromFeature, shapeOf } from '../map/layout.js';
import { waysToAddSites } from '../parts/adding-sites.js';
import { actions, badge, button, empty, linkButton, loaded } from '../parts/bits.js';
import { ask, askWhy } from '../parts/dialog.js';
import { Explorer, rangeOf } from '../parts/explorer.js';
import { definitionIn, definitionOf, requestOf, siteFields } from '../parts/site-fields.js';
import { numberColumn } from '../parts/table.js';
import { contourBadge } from '../radio/progress.js';
import { sellsLots } from '../rules/words.js';

const MOST_IN_A_QUESTION = 100;

// By their ids, the lots with their reserves as the rules stand.
async function pricedLots(path) {
  const [lots, reserves] = await Promise.all([loadLots(path), list(`${path}/lot-reserves`)]);
  const reserveOf = new Map(reserves.map((each) => [each.lot, each.reservePerChannel]));
  return new Map(lots.map((lot) => [lot.id, { ...lot, reserve: reserveOf.get(lot.id) }]));
}

async function load(market, path, me, money) {
  const [{ features }, waiting, unready, zones] = await Promise.all([
    get(`${path}/sites.geojson`, { planar: true }),
    list(`${path}/sites`, { pending: true }),
    market.propagation && me.role === 'broker' ? list(`${path}/sites`, { unready: true, broker: me.id }) : [],
    list(`${path}/zones`),
  ]);
  const byId = new Map(features.map(fromFeature).map((site) => (
    [site.id, Object.assign(site, { onAir: site.held, tone: site.brokerId === me.id ? 'own' : 'rival' })])));
  const lots = sellsLots(market) && waiting.length > 0 ? await pricedLots(path) : new Map();
  // An id alone does not tell the regulator what a request is worth.
  const withLotInWords = (definition) => {
    const lot = lots.get(definition.lot);
    return lot ? { ...definition, lot: `${lotName(lot)}${lot.reserve === undefined ? '' : `, reserve ${money.show(lot.reserve)} a channel`}` } : definition;
  };
  const proposals = [];
  for (const site of [...waiting, ...unready]) {
    const proposed = definitionOf(site);
    // It reaches the regulator only once its contours are ready.
    const waits = (kind) => (['pending', 'refused'].includes(site.contours?.state) ? { unready: site.contours } : { pending: kind });
    const shape = { ...shapeOf({ area: lots.get(proposed.lot)?.geometry, ...proposed }), lot: proposed.lot };
    const proposal = { ...shape, brokerId: site.brokerId, revision: site.revision, tone: 'pending', isNew: true, ...waits('new'), asked: withLotInWords(proposed) };
    if (byId.has(site.id)) {
      Object.assign(byId.get(site.id), { ...waits('change'), revision: site.revision, asked: proposal.asked, inForce: withLotInWords(definitionIn(site)) });
      proposals.push(proposal);
    } else {
      byId.set(site.id, proposal);
    }
  }
  return { all: [...byId.values()], sites: [...byId.values(), ...proposals], zones };
}

const requests = (sites) => h(
  'div.stack.scrolling',
  { tabIndex: sites.length > 1 ? 0 : undefined },
  sites.slice(0, MOST_IN_A_QUESTION).map((site) => h('div', h('b', site.id, ' ', badge('pending', site.pending)), siteFields(requestOf(site)), site.held && h('small.caution', `It holds a lease on ${channelsInWords(site.held)}, which changes with it.`))),
  sites.length > MOST_IN_A_QUESTION && h('small', `And ${count(sites.length - MOST_IN_A_QUESTION, 'more site')}, as the table lists them.`),
);

function statusOf(site) {
  if (site.unready) {
    return [contourBadge(site.unready), h('small.clipped', site.unready.reason && wordedReason(site.unready.reason))];
  }
  const lines = site.pending && requestOf(site).map(({ label, text }) => `${label}: ${text}`);
  return lines ? [badge('pending', `${site.pending === 'new' ? 'new' : 'change'}, waiting`), h('small.clipped.lines', lines.join('\n'))] : site.held && `Holds ${channelList(site.held)}`;
}

export function Sites({ market, path, money }) {
  const { me, isBroker, isRegulator } = useSession();
  const { show = 'all' } = route.use().query;
  const scene = useLoad(() => load(market, path, me, money), [Boolean(market.propagation), money], ['sites', 'zones', 'leases', 'markets']);
  const [chosen, setChosen] = useState(new Set());
  const isShown = (site) => (show === 'own' ? site.brokerId === me.id : show !== 'pending' || Boolean(site.pending ?? site.unready));
  const rows = useMemo(() => scene.data?.all.filter(isShown), [scene.data, show]);
  const waiting = useMemo(() => rows?.filter((site) => site.pending), [rows]);
  const adding = isBroker && !market.archivedAt && waysToAddSites(market);

  // The revision is the one on show, so a site that its broker changes meanwhile is not decided unseen.
  const decisions = (sites) => {
    const names = sites.length === 1 ? `“${sites[0].id}”` : count(sites.length, 'site');
    const decide = async (kind, reason) => {
      await post(`${path}/${kind}`, sites.map(({ id, revision }) => ({ site: id, revision, reason })));
      setChosen(new Set());
    };
    return [
      button(sites.length > 1 ? `Approve ${names}` : 'Approve', () => askWhy({
        title: `Approve ${names}?`, text: 'This comes into force:', fields: () => requests(sites), optional: true, danger: false, verb: 'Approve', send: (reason) => decide('approvals', reason), done: `Approved ${names}.`,
      }), 'primary'),
      button('Reject', () => askWhy({
        title: `Reject ${names}?`, text: 'A new site is removed, and a changed one stays as it was.', fields: () => requests(sites), optional: true, verb: 'Reject', send: (reason) => decide('rejections', reason), done: `Rejected ${names}.`,
      }), 'danger'),
    ];
  };

  const siteActions = (site) => actions(
    isRegulator && site.pending && decisions([site]),
    isRegulator && site.pending !== 'new' && button('Remove', () => askWhy({
      title: `Remove “${site.id}”?`,
      text: 'Its leases end, and its bids in open rounds are dropped. Payments stand.',
      verb: 'Remove site',
      send: (reason) => remove(`${path}/sites/${segment(site.id)}`, { reason }),
      done: 'The site is removed.',
    }), 'danger'),
    site.brokerId === me.id && linkButton(`${path}/sites/edit`, 'Change', '', { site: site.id }),
    site.brokerId === me.id && button('Retire', () => ask({
      title: `Retire “${site.id}”?`,
      text: 'Its bids are withdrawn, and its id is free for anyone again.',
      verb: 'Retire site',
      danger: true,
      send: () => remove(`${path}/sites/${segment(site.id)}`),
      done: 'The site is retired.',
    }), 'danger'),
  );

  return loaded(scene, ({ all, sites, zones }) => {
    if (all.length === 0) {
      return empty(isBroker ? `No sites are registered yet. ${sellsLots(market) ? 'You get one on each lot that you pick.' : 'Add yours from a spreadsheet or a map file, or one at a time.'}` : 'No broker has registered a site yet.', adding);
    }
    const deciding = isRegulator && waiting.length > 0;
    const ticked = waiting.filter((site) => chosen.has(site.id));
    return h(
      Fragment,
      (adding || deciding) && h('div.toolbar', adding && actions(adding), deciding && [
        h('span', ticked.length > 0 ? `${count(ticked.length, 'waiting site')} selected` : `${count(waiting.length, 'site')} to decide on. Tick them in the table, or pick one on the map.`),
        ticked.length > 0 && actions(decisions(ticked)),
      ]),
      h(Explorer, {
        market, money, sites, rows, zones,
        focus: show === 'all' ? undefined : isShown,
        fitKey: show,
        legend: [isBroker && 'dark: yours', market.requiresApproval && 'dashed: waiting', 'coloured: leased'].filter(Boolean).join(' · '),
        more: siteActions,
        columns: [
          // The status of a site that waits has its range, and what it asks for in its place.
          show !== 'pending' && !sellsLots(market) && numberColumn('Range', (site) => (site.pending === 'change' ? undefined : rangeOf(site)), distance),
          {
            title: 'Status',
            value: (site) => site.unready?.state ?? (site.pending ? 'waiting' : site.held ? `holds ${channelList(site.held)}` : ''),
            show: statusOf,
          },
        ],
        table: {
          ...(deciding && { chosen, onChoose: setChosen }),
          tools: h(
            'select',
            { 'aria-label': 'Which sites', value: show, onChange: ({ target }) => go(`${path}/sites`, { show: target.value }) },
            h('option', { value: 'all' }, 'All'),
            isBroker && h('option', { value: 'own' }, 'Yours'),
            h('option', { value: 'pending' }, 'Waiting'),
          ),
        },
      }),
    );
  });
}
