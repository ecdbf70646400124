// What the table of bids is drawn from: the broker's sites, their bids and reserves, and why a bid does not count.

import { list } from '../core/api.js';
import { useLoad } from '../core/load.js';
import { marketPath } from '../core/route.js';
import { useSession } from '../core/session.js';
import { SET_ASIDE } from '../core/words.js';

const bySite = (items, valueOf = (item) => item) => new Map(items.map((item) => [item.site, valueOf(item)]));

// A round without a lease period respects every lease that has not ended.
const overlaps = (lease, { leaseStartsAt, leaseEndsAt }) => !leaseEndsAt
  || (Date.parse(lease.leaseStartsAt) < Date.parse(leaseEndsAt) && Date.parse(leaseStartsAt) < Date.parse(lease.leaseEndsAt));

/** The broker's sites. One whose lease overlaps the round's isHolder, and cannot bid in it. */
export async function sitesNow(market, round, me) {
  const own = (part) => list(`${marketPath(market)}/${part}`, { broker: me.id });
  const [sites, leases] = await Promise.all([own('sites'), round ? own('leases') : []]);
  const holders = bySite(leases.filter((lease) => overlaps(lease, round)));
  return sites.map((site) => ({ ...site, isHolder: holders.has(site.id) }));
}

// From the round's own records, since its sites may have changed or gone since.
async function sitesThen(round, me) {
  const [sites, bids, drops] = await Promise.all([
    round.closedAt ? list(`/rounds/${round.id}/sites`, { broker: me.id }) : [], list(`/rounds/${round.id}/bids`), list(`/rounds/${round.id}/dropped-bids`),
  ]);
  const dropped = bySite(drops.map(({ statement }) => statement), (drop) => drop.reason);
  const known = new Map(sites.map((site) => [site.id, site]));
  return [...new Set([...known.keys(), ...bySite(bids).keys(), ...dropped.keys()])].map((id) => (
    { ...known.get(id), id, approved: true, isHolder: Boolean(known.get(id)?.held), isKnown: known.has(id), dropReason: dropped.get(id) }));
}

export const isOver = (round) => Boolean(round) && !['scheduled', 'open'].includes(round.state);

/** Gives what useLoad does, with { sites, placed, reserves } as its data. load() lists the bids. */
export function useRecords({ market, round, load }) {
  const { me } = useSession();
  const sites = useLoad(() => (isOver(round) ? sitesThen(round, me) : sitesNow(market, round, me)), [isOver(round)], ['sites', 'leases', 'rounds']);
  const placed = useLoad(async () => bySite(await load()), [], ['bids', 'sites', 'rounds']);
  const reserves = useLoad(async () => bySite(
    isOver(round) && !round.closedAt ? [] : await list(`${round ? `/rounds/${round.id}` : marketPath(market)}/reserves`, { broker: me.id }),
    (reserve) => reserve.reservePerChannel,
  ), [round?.state], ['sites', 'rounds', 'markets', 'schedule']);
  return {
    data: sites.data && placed.data && { sites: sites.data, placed: placed.data, reserves: reserves.data ?? new Map() },
    fault: sites.fault ?? placed.fault ?? reserves.fault,
    unsure: placed.unsure,
  };
}

/** The status and the reason of a submitted bid that can win nothing and so costs nothing, or else undefined. */
export function whyVoid(site, round, me) {
  if (round?.state === 'cancelled') {
    return ['void', 'The round was cancelled.'];
  }
  if (me.suspendedAt && !isOver(round)) {
    return ['will be dropped', 'It counts only if your suspension ends before the close.'];
  }
  return site.isHolder ? ['set aside', SET_ASIDE] : undefined;
}
