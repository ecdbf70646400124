// One lease as it is now, with its history and what its holder or the regulator can do to it.

import { get, list, segment } from '../core/api.js';
import { h } from '../core/dom.js';
import { names } from '../core/errors.js';
import { useAlarm, useLoad } from '../core/load.js';
import { moneyOfRound } from '../core/money.js';
import { accountPath, marketPath, roundPath, route } from '../core/route.js';
import { useSession } from '../core/session.js';
import { exactTime, time } from '../core/time.js';
import { channelList } from '../core/words.js';
import { askToOffer, askToSurrender, askToWithdraw } from '../leases/questions.js';
import { TransferTable } from '../leases/transfers.js';
import { isLive, remarkOn, statusBadge, stepInWords } from '../leases/words.js';
import { Title, badge, button, card, facts, link, linkButton, loaded } from '../parts/bits.js';
import { Table } from '../parts/table.js';
import { sellsLots } from '../rules/words.js';

async function load(id) {
  const lease = await get(`/leases/${segment(id)}`);
  const path = `/markets/${lease.marketId}`;
  const [market, rounds, transfers] = await Promise.all([get(path), list(`${path}/rounds`), list('/transfers', { lease: id, open: true })]);
  rounds.forEach((round, index) => names.set(round.id, `round ${index + 1}`));
  const index = rounds.findIndex((round) => round.id === lease.roundId);
  return { lease, market, round: rounds[index] && { ...rounds[index], number: index + 1 }, transfers };
}

export function Lease() {
  const id = route.get().steps[1];
  const found = useLoad(() => load(id), [id], ['leases', 'ledger', 'markets']);
  useAlarm('leases', found, ({ lease }) => [lease.leaseStartsAt, lease.leaseEndsAt]);
  return loaded(found, (data) => h(Page, data));
}

function Page({ lease, market, round, transfers }) {
  const { me, brokers, isRegulator, nameOf } = useSession();
  const holds = isLive(lease) && lease.brokerId === me.id;
  const buyers = brokers.filter(({ id }) => id !== me.id).map(({ id }) => [id, nameOf(id)]).sort(([, a], [, b]) => a.localeCompare(b));
  return [
    h('p', link(`${marketPath(market)}/leases`, `← Leases in ${market.name}`)),
    h(
      Title,
      { text: `Lease of “${lease.site}”`, beside: statusBadge(lease) },
      linkButton(`/leases/${lease.id}/certificate`, 'Certificate'),
      holds && linkButton(`${marketPath(market)}/sites/edit`, sellsLots(market) ? 'Move to another lot' : 'Vary the site', '', { site: lease.site }),
      holds && button('Offer to a broker', () => askToOffer(lease, buyers)),
      holds && button('Give up channels', () => askToSurrender(lease), 'danger'),
      isRegulator && isLive(lease) && button('Withdraw channels', () => askToWithdraw(lease), 'danger'),
    ),
    transfers.length > 0 && card('Open offers', h(TransferTable, { rows: transfers, ofOneLease: true })),
    h('div.columns.lease', h(History, { lease }), h(Terms, { lease, market, round })),
  ];
}

function Terms({ lease, market, round }) {
  const { me, nameOf, readsAsRegulator } = useSession();
  const { site, brokerId, channels, powersDbm, payment, paid, returnedAt } = lease;
  const winner = lease.history[0].brokerId;
  const unpaid = paid === false && badge('pending', 'unpaid');
  const price = payment === undefined ? unpaid : [moneyOfRound(market, round).show(payment), ' ', unpaid, winner !== brokerId && h('small.remark', `Charged to ${nameOf(winner)}, who won it`)];
  return card(isLive(lease) ? 'Terms' : 'Terms at its end', facts([
    ['Holder', readsAsRegulator || brokerId === me.id ? link(accountPath(brokerId), nameOf(brokerId)) : nameOf(brokerId)],
    // Once a lease has ended, its site may be gone and the id another's.
    ['Site', isLive(lease) ? link(`${marketPath(market)}/sites`, site, { site }) : site],
    ['Channels', channelList(channels)],
    ['Power', powersDbm?.map((power, index) => `${power.toFixed(1)} dBm on ${channels[index]}`).join(', ')],
    ['From', time(lease.leaseStartsAt)],
    [returnedAt ? 'Was to run until' : 'Until', time(lease.leaseEndsAt)],
    ['Ended', time(returnedAt)],
    ['Came from', round ? link(roundPath(round), `Round ${round.number}`) : 'An imported licence'],
    ['Price in the round', price],
    ['Id', h('small', lease.id)],
  ]));
}

function History({ lease }) {
  const { nameOf } = useSession();
  const last = lease.returnedAt && lease.history.findLastIndex(({ kind }) => kind === lease.status);
  const rows = lease.history.map((step, id) => ({ ...step, id, text: stepInWords(step, nameOf, id === last) })).reverse();
  return card('History', h(Table, {
    rows,
    noun: 'step',
    stacked: true,
    searchable: false,
    columns: [
      { title: 'When', sort: (step) => step.id, show: (step) => exactTime(step.at), class: 'nowrap' },
      { title: 'What', show: (step) => [step.text, step.reason && h('small.remark', remarkOn(step))] },
    ],
  }));
}
