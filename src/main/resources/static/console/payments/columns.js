// The columns that the tables of bills, entries and earmarks share. Their rows may be in several markets and currencies.

import { useMemo } from '../core/dom.js';
import { useLoad } from '../core/load.js';
import { moneyIn } from '../core/money.js';
import { listNumberedRounds } from '../core/rounds.js';
import { accountPath, roundPath } from '../core/route.js';
import { useSession } from '../core/session.js';
import { link } from '../parts/bits.js';

/** A Map from a round's id to the round with its { label }. Given a market's rounds it has those, and else all. */
export function useLabelledRounds(ofMarket) {
  const { markets, nameOf } = useSession();
  const all = useLoad(() => (ofMarket ? null : listNumberedRounds()), [], ofMarket ? [] : ['rounds']).data;
  return useMemo(() => new Map((ofMarket ?? all ?? []).map((round) => (
    [round.id, { ...round, label: ofMarket ? `Round ${round.number}` : `${nameOf(round.marketId)}, round ${round.number}` }]))), [ofMarket, all, markets]);
}

export const roundColumn = (rounds) => ({
  title: 'Round',
  value: ({ roundId }) => rounds.get(roundId)?.label,
  show: ({ roundId }) => rounds.has(roundId) && link(roundPath(rounds.get(roundId)), rounds.get(roundId).label),
});

export const brokerColumn = (nameOf) => ({ title: 'Broker', value: ({ brokerId }) => nameOf(brokerId), show: ({ brokerId }) => link(accountPath(brokerId), nameOf(brokerId)) });

/** Of the row's field of this name, in the row's own currency. */
export const moneyColumn = (title, name, rest = {}) => (
  { title, value: (row) => row[name], show: (row) => moneyIn(row.currency).show(row[name]), numeric: true, ...rest });

/** The sum of a field over the rows, as one text with a part for each currency. */
export function totalOf(rows, name) {
  const sums = new Map();
  rows.forEach((row) => sums.set(row.currency, (sums.get(row.currency) ?? 0n) + BigInt(row[name])));
  const all = [...sums];
  return (all.some(([, sum]) => sum > 0) ? all.filter(([, sum]) => sum > 0) : all.slice(0, 1)).map(([currency, sum]) => moneyIn(currency).show(sum)).join(' + ');
}
