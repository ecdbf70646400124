// A market's rounds, its rules, and how it has gone so far.

import { get } from '../core/api.js';
import { Fragment, h, useMemo } from '../core/dom.js';
import { useLoad } from '../core/load.js';
import { moneyOfRound } from '../core/money.js';
import { roundPath } from '../core/route.js';
import { useSession } from '../core/session.js';
import { period } from '../core/time.js';
import { bundles, channelList, conflictRule, count, distance, mechanism, whole } from '../core/words.js';
import { waysToAddSites } from '../parts/adding-sites.js';
import { Title, actions, badge, card, empty, facts, link, linkButton } from '../parts/bits.js';
import { History } from '../parts/history.js';
import { standing } from '../parts/round-state.js';
import { Table, numberColumn } from '../parts/table.js';
import { PaymentReminder } from '../payments/bills.js';
import { paymentFacts } from '../payments/terms.js';
import { radioFacts } from '../radio/propagation-fields.js';
import { registerFact } from '../register/scope.js';
import { saleFacts, sellsLots } from '../rules/words.js';

export function Overview({ market, path, rounds, money }) {
  const { me, isBroker, isRegulator, readsAsRegulator, brokers } = useSession();
  const newestFirst = useMemo(() => rounds.toReversed(), [rounds]);
  const firstSite = useLoad(() => get(`${path}/sites`, { limit: 1, broker: isBroker ? me.id : undefined, pending: isRegulator || undefined }), [], ['sites']).data?.items;
  const create = isRegulator && !market.archivedAt && linkButton(`${path}/rounds/new`, 'New round', 'primary');
  const prompt = (text, ...buttons) => h('div.card.callout', h('p', text), actions(...buttons));
  const latest = rounds.at(-1);
  const limits = market.siteLimits ?? {};
  const bands = market.frequencies;

  return h(
    Fragment,
    isBroker && h(PaymentReminder, { rounds }),
    isRegulator && brokers.length === 0 && prompt('There are no brokers yet.', linkButton('/accounts', 'Add a broker')),
    create && sellsLots(market) && market.interference.lots.length === 0 && prompt('There are no lots to sell yet.', linkButton(`${path}/lots/import`, 'Import lots', 'primary')),
    create && market.requiresCredit && brokers.length > 0 && rounds.length === 0 && prompt('Bids here need credit, so each broker needs a limit.', linkButton('/accounts', 'Choose a broker')),
    isRegulator && firstSite?.length > 0 && prompt('Sites await your approval.', linkButton(`${path}/sites`, 'Review them', 'primary', { show: 'pending' })),
    isBroker && !market.archivedAt && firstSite?.length === 0 && prompt(`To bid here, first ${sellsLots(market) ? 'pick your lots' : 'register your sites'}.`, waysToAddSites(market)),
    isBroker && firstSite?.length > 0 && rounds.filter((round) => round.state === 'open').map((round) => (
      prompt([h('b', `Round ${round.number} is open. `), standing(round)], linkButton(`${roundPath(round)}/bids`, 'Bid', 'primary')))),
    isBroker && firstSite?.length > 0 && latest?.state === 'published' && prompt(h('b', `Round ${latest.number} is published.`), linkButton(`${roundPath(latest)}/statement`, 'See how you did')),
    h(
      'div.columns.overview',
      rounds.length === 0 ? empty('There are no rounds yet.', create, create && linkButton(`${path}/schedule`, 'Set a schedule')) : card(
        null,
        h(Title, { level: 'h2', text: 'Rounds' }, create),
        h(Table, {
          rows: newestFirst,
          noun: 'round',
          pageSize: 8,
          columns: [
            { title: 'Round', value: (round) => `Round ${round.number}`, show: (round) => link(roundPath(round), `Round ${round.number}`), class: 'nowrap' },
            { title: 'State', value: (round) => round.state, show: (round) => badge(round.state) },
            { title: 'Bidding', sort: (round) => Date.parse(round.closesAt), show: standing },
            { title: 'Lease', show: (round) => period(round.leaseStartsAt, round.leaseEndsAt), minor: true },
            numberColumn('Bids', (round) => round.bidCount, whole, { minor: true }),
            readsAsRegulator && { ...numberColumn('Revenue', (round) => round.summary?.revenue), show: (round) => moneyOfRound(market, round).show(round.summary?.revenue), minor: true },
          ],
        }),
      ),
      card('Rules', facts([
        ['Channels', channelList(market.channels)],
        bands && ['Band', `${Math.min(...bands.map((band) => band.lowHz)) / 1e6}–${Math.max(...bands.map((band) => band.highHz)) / 1e6} MHz`],
        ['A site wins', bundles(market.bundles)],
        ...saleFacts(market, money),
        ...paymentFacts(market),
        ['Mechanism', mechanism(market.mechanism)],
        ['Sites conflict', conflictRule(market.interference)],
        ...radioFacts(market),
        ['Approval', market.requiresApproval ? 'Sites need it' : 'Not needed'],
        registerFact(market),
        ['Widest range', distance(limits.maxRangeMeters)],
        ['A broker has', limits.maxSitesPerBroker && `Up to ${count(limits.maxSitesPerBroker, 'site')}`],
        ['Highest power', limits.maxPowerDbm !== undefined && `${limits.maxPowerDbm} dBm`],
        ['Positions', { 'lat-lon': 'Latitude and longitude', 'x-y': 'x and y, in metres' }[limits.positions]],
        ['Region', limits.region && 'As drawn on the map'],
      ])),
      h('div.stack', h(History, { market, rounds })),
    ),
  );
}
