// The rounds of all markets, for the views that span them.

import { list } from './api.js';

/** Each has its number in its own market. */
export async function listNumberedRounds() {
  const counts = new Map();
  return (await list('/rounds')).map((round) => ({ ...round, number: counts.set(round.marketId, (counts.get(round.marketId) ?? 0) + 1).get(round.marketId) }));
}
