// How a published round went for the broker: what it won, what it pays, and why a site lost.

import { get, list, orNull } from '../core/api.js';
import { Fragment, h } from '../core/dom.js';
import { saveCsv, saveJson } from '../core/downloads.js';
import { useLoad } from '../core/load.js';
import { roundPath } from '../core/route.js';
import { useSession } from '../core/session.js';
import { time } from '../core/time.js';
import { SET_ASIDE, channelsInWords, count, lossOf, percent, sentence } from '../core/words.js';
import { Action, Title, badge, card, link, linkButton, loaded } from '../parts/bits.js';
import { statementFigures } from '../parts/key-figures.js';
import { Table, numberColumn } from '../parts/table.js';
import { PaymentReminder } from '../payments/bills.js';
import { renewalColumn, renewalsIn } from '../rules/renewals.js';

// What has become of an award's lease. The award itself stays as the round made it.
function changesSince({ lost, isSold, returnedAt, removalReason }) {
  const ending = isSold ? 'You have transferred the lease since.' : returnedAt && `The lease was ${removalReason ? 'ended' : 'given back'} on ${time(returnedAt)}.`;
  const changes = [lost && `The lease has since lost ${channelsInWords(lost)}.`, ending].filter(Boolean);
  return changes.length > 0 ? `${changes.join(' ')} That does not change the payment.${removalReason ? ` Reason: ${removalReason}` : ''}` : undefined;
}

// Once a round's bids have been deleted, only its awards are left.
async function load(round, rounds, me) {
  const here = `/rounds/${round.id}`;
  const kept = async (part) => await orNull(list(`${here}/${part}`), 410) ?? [];
  const [totals, allAwards, chances, bids, dropped, reserves, transfers] = await Promise.all([
    get(`${here}/statement`), list('/awards', { market: round.marketId }), kept('chances'), kept('bids'), kept('dropped-bids'), list(`${here}/reserves`, { broker: me.id }), list('/transfers'),
  ]);
  const rows = new Map(bids.map(({ site }) => [site, { id: site, result: 'set aside', why: SET_ASIDE }]));
  chances.forEach(({ site, probability, won, bundles, ...loss }) => {
    const { channels, value, payment } = bundles.find((bundle) => bundle.won) ?? {};
    rows.set(site, { id: site, result: won ? 'won' : 'lost', why: lossOf(loss), probability, channels, value, payment });
  });
  const sold = new Set(transfers.filter(({ state, sellerId }) => state === 'approved' && sellerId === me.id).map(({ leaseId }) => leaseId));
  const lostChannels = new Map(Object.entries(totals.lostChannels ?? {}));
  const renewalOf = renewalsIn(allAwards, rounds);
  allAwards.filter((award) => award.roundId === round.id).forEach(({ id: leaseId, site, channels, value, payment, returnedAt, removalReason }) => {
    const why = changesSince({ lost: lostChannels.get(site), isSold: sold.has(leaseId), returnedAt, removalReason });
    rows.set(site, { id: site, result: 'won', channels, value, payment, ...rows.get(site), leaseId, returnedAt, why, renewal: renewalOf({ roundId: round.id, site }) });
  });
  reserves.filter(({ site }) => rows.has(site)).forEach(({ site, reservePerChannel }) => Object.assign(rows.get(site), { reservePerChannel }));
  return { totals, rows: [...rows.values(), ...dropped.map(({ statement }) => ({ id: statement.site, hash: statement.hash, result: 'dropped', why: statement.reason }))] };
}

export function Statement({ market, path, round, rounds, rules, money }) {
  const { me } = useSession();
  return loaded(useLoad(() => load(round, rounds, me), [round.bidsDeletedAt], ['leases']), ({ totals, rows }) => {
    const { split } = totals;
    const [group] = Object.entries(rules?.terms?.groups ?? {}).find(([, members]) => members.includes(me.id)) ?? [];
    const amount = (minor) => (minor === undefined ? '' : money.plain(minor));
    const saveStatement = () => saveCsv(`statement-round-${round.number}.csv`, [
      ['Site', 'Result', 'Channels', `Value (${money.unit})`, `Payment (${money.unit})`, 'Lease starts', 'Lease ends', 'Why', `Reserve per channel (${money.unit})`, 'Renewal'],
      ...rows.map((row) => [row.id, row.result, row.channels?.join(' '), amount(row.value), amount(row.payment), ...[round.leaseStartsAt, row.returnedAt ?? round.leaseEndsAt].map((at) => row.channels && at), row.why, amount(row.reservePerChannel), row.renewal?.text]),
      ['Total', '', '', amount(totals.value), amount(totals.payment), '', '', '', '', ''],
    ]);
    const saveGrants = async () => saveJson(`grants-round-${round.number}.json`, await list(`/rounds/${round.id}/grants`, { broker: me.id }));
    return h(
      Fragment,
      statementFigures(totals, money),
      h(PaymentReminder, { rounds: [round] }),
      card(
        null,
        h(
          Title,
          { level: 'h2', text: 'Your sites' },
          h(Action, { run: saveStatement }, 'Statement (CSV)'),
          market.frequencies && h(Action, { run: saveGrants }, 'Grants (JSON)'),
          totals.awards > 0 && linkButton(`${path}/leases`, 'Your leases'),
        ),
        h('p.muted', split
          ? `You have one price for the round: ${money.show(split.reserve)} of reserve, and ${money.show(split.price)} ${group ? `as your part of what rivals lost by the bids of your group, ${group}` : 'that your rivals lost by your bids'}. The second part is spread over your sites by their value above the reserve.${rules?.mechanism.type === 'lavi-swamy' ? ' These sums are expectations over the lottery.' : ''}`
          : 'A winner pays the reserve for its channels, and what its winning costs the other sites.'),
        totals.lostToOwnSites > 0 && h('p.caution', `${count(totals.lostToOwnSites, 'bid')} lost with a site of your own in the way. Sites that share their channels by design, as a mobile network’s do, need the same “Network”: change them under Sites.`),
        round.bidsDeletedAt && h('p.muted', 'The round’s bids have been deleted, so only the sites that won are listed.'),
        h(Table, {
          rows,
          noun: 'bid',
          id: (row) => row.id + (row.hash ?? ''),
          stacked: true,
          columns: [
            { title: 'Site', value: (row) => row.id, show: (row) => link(roundPath(round), row.id, { site: row.id }) },
            { title: 'Result', value: (row) => row.result, show: (row) => badge(row.result) },
            { title: 'Channels, or why none', value: (row) => [row.channels && `${sentence(channelsInWords(row.channels))}${row.why ? '.' : ''}`, row.why].filter(Boolean).join(' ') },
            rows.some((row) => row.probability > 0 && row.probability < 1) && numberColumn('Chance', (row) => row.probability, percent),
            renewalColumn(rows),
            rows.some((row) => row.reservePerChannel > 0) && numberColumn('Reserve per channel', (row) => row.reservePerChannel, money.show),
            numberColumn('Value', (row) => row.value, money.show),
            numberColumn('Payment', (row) => row.payment, money.show),
            rows.some((row) => row.leaseId) && { title: '', show: (row) => row.leaseId && link(`/leases/${row.leaseId}`, 'Lease'), numeric: true },
          ],
        }),
      ),
    );
  });
}
