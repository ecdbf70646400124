// Whether a site that has won again kept its channels, or must retune.

import { h } from '../core/dom.js';
import { channelsInWords } from '../core/words.js';
import { badge } from '../parts/bits.js';

const keyOf = ({ roundId, site }) => roundId + site;

function renewalOf(before, after) {
  const [gained, lost] = [after.some((channel) => !before.includes(channel)), before.some((channel) => !after.includes(channel))];
  return { before, retunes: gained && lost, text: gained && lost ? 'must retune' : gained ? 'kept, and more' : lost ? 'kept some' : 'kept' };
}

/** From all of one broker's awards in a market. Gives a function from { roundId, site } to its renewal, if it is one. */
export function renewalsIn(awards, rounds) {
  const closes = new Map(rounds.map((round) => [round.id, round.closedAt]));
  const startOf = (award) => Date.parse(award.leaseStartsAt ?? closes.get(award.roundId));
  const [latest, renewals] = [new Map(), new Map()];
  for (const award of awards.toSorted((a, b) => startOf(a) - startOf(b))) {
    if (latest.has(award.site)) {
      renewals.set(keyOf(award), renewalOf(latest.get(award.site), award.channels));
    }
    latest.set(award.site, award.channels);
  }
  return (award) => renewals.get(keyOf(award));
}

/** For a table whose rows have a renewal. There is none if no row does. */
export const renewalColumn = (rows) => rows.some((row) => row.renewal) && {
  title: 'Renewal',
  value: (row) => row.renewal?.text,
  show: ({ renewal }) => renewal && [
    badge(renewal.retunes ? 'pending' : 'won', renewal.text),
    renewal.text !== 'kept' && h('small.remark', `It last won ${channelsInWords(renewal.before)}`),
  ],
};
