// What has happened in a market, newest first. A broker finds the regulator's reasons here.

import { list, orNull } from '../core/api.js';
import { h, useRef } from '../core/dom.js';
import { withWordedReason } from '../core/errors.js';
import { useLoad } from '../core/load.js';
import { roundPath } from '../core/route.js';
import { useSession } from '../core/session.js';
import { exactTime } from '../core/time.js';
import { event as describe } from '../core/words.js';
import { card, empty, link, loaded } from '../parts/bits.js';
import { Table } from '../parts/table.js';

/** Each step of a transfer is an event for the seller and then one for the buyer. Whoever reads both gets one row. */
function joinParties(newestFirst) {
  const rows = [];
  const latestOfLease = new Map();
  for (const event of newestFirst) {
    const later = latestOfLease.get(event.leaseId);
    if (later?.type === event.type && later.brokerId !== event.brokerId && !later.buyerId) {
      Object.assign(later, { brokerId: event.brokerId, buyerId: later.brokerId });
    } else if (event.type.startsWith('transfer-')) {
      rows.push({ ...event });
      latestOfLease.set(event.leaseId, rows.at(-1));
    } else {
      rows.push(event);
    }
  }
  return rows;
}

export function Activity({ market, rounds }) {
  const { nameOf } = useSession();
  const known = useRef([]);
  const events = useLoad(async () => {
    const readAfter = (after) => list('/events', { market: market.id, accounts: true, after });
    // A restore of the database loses the latest events.
    const later = await orNull(readAfter(known.current[0]?.id), 410);
    known.current = later ? [...later.reverse(), ...known.current] : (await readAfter()).reverse();
    return joinParties(known.current);
  }, [], ['log']);
  const byId = new Map(rounds.map((round) => [round.id, round]));
  const textOf = (event) => describe({ reason: event.type === 'cancelled' ? byId.get(event.roundId)?.reason : undefined, ...withWordedReason(event) }, Infinity) ?? event.type;
  const roundLink = (round) => round && link(roundPath(round), `Round ${round.number}`);

  return loaded(events, (rows) => (rows.length === 0 ? empty('Nothing has happened yet.') : card(null, h(Table, {
    rows,
    noun: 'event',
    pageSize: 25,
    stacked: true,
    columns: [
      { title: 'When', sort: (event) => event.id, show: (event) => exactTime(event.at), class: 'nowrap' },
      { title: 'What', value: textOf, show: (event) => h('span.clipped', { tabIndex: event.sites?.length > 20 ? 0 : undefined }, textOf(event)) },
      { title: 'Round', sort: (event) => byId.get(event.roundId)?.number, show: (event) => roundLink(byId.get(event.roundId)), class: 'nowrap' },
      { title: 'Broker', value: ({ brokerId, buyerId }) => (buyerId ? `${nameOf(brokerId)} to ${nameOf(buyerId)}` : nameOf(brokerId)) },
      rows.some((event) => event.leaseId) && { title: '', show: (event) => event.leaseId && link(`/leases/${event.leaseId}`, 'Lease'), numeric: true },
    ],
  }))));
}
