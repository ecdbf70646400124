// The rules of sale as people read them. Each function takes a market, or the rules that a round keeps.

import { length } from '../core/time.js';
import { count, whole } from '../core/words.js';

/** Each set of bid languages: their names in alphabetical order, what it is called, and what it means for a bid. */
export const LANGUAGE_SETS = [
  ['', 'Each broker chooses', 'A bid names its channels, or says only how many.'],
  ['by-count', 'Interchangeable', 'A bid says how many, and the auction chooses which.'],
  ['additive xor', 'Named channels', 'A bid says which channels it wants.'],
  ['xor', 'Named, in exact bundles', 'A bid gives a value for each set of channels that it names.'],
  ['additive', 'Named, one by one', 'A bid gives a value for each channel that it names.'],
  ['by-count xor', 'By count, or exact bundles', 'A bid says how many, or gives a value for each set that it names.'],
  ['additive by-count', 'By count, or one by one', 'A bid says how many, or gives a value for each channel that it names.'],
];

export function languageSetOf({ languages = [] }) {
  const set = [...new Set(languages)].sort().join(' ');
  return LANGUAGE_SETS.some(([known]) => known === set) ? set : '';
}

export const sellsLots = ({ interference }) => interference.model === 'lots';

// A round holds its rates as a formula, in which the length of its own lease is already counted.
function ratesOf({ terms, reservePerTransmitter, reservePerSquareKm, reservePeriod }) {
  const { perTransmitter = reservePerTransmitter, perSquareKm = reservePerSquareKm, leaseMillis, periodMillis } = terms?.reserves ?? {};
  const scale = reservePeriod ? `To each lease, from one of ${length(reservePeriod)}`
    : leaseMillis !== periodMillis && `Times ${(leaseMillis / periodMillis).toLocaleString('en', { maximumSignificantDigits: 4 })}, for the length of this lease`;
  return { perTransmitter, perSquareKm, scale };
}

const hasLotReserves = ({ interference }) => interference.lots?.some((lot) => lot.reservePerChannel !== undefined);

/** Whether a site's reserve can be other than the market's reservePerChannel. */
export const hasSiteReserves = (rules) => Object.values(ratesOf(rules)).some(Boolean) || Boolean(hasLotReserves(rules));

export const reserveInBrief = (rules, money) => (hasSiteReserves(rules) ? 'Each site has its own reserve' : `Reserve ${money.show(rules.reservePerChannel)} a channel`);

/** The least and the most of some amounts, or the one that they all are. */
export function spread(amounts, money) {
  const [least, most] = [Math.min, Math.max].map((pick) => amounts.reduce((a, b) => pick(a, b)));
  return least === most ? money.show(least) : `${money.show(least)} to ${money.show(most)}`;
}

/** Pairs for facts. */
export function saleFacts(rules, money) {
  const { perTransmitter, perSquareKm, scale } = ratesOf(rules);
  const added = [perTransmitter > 0 && `${money.show(perTransmitter)} a transmitter`, perSquareKm > 0 && `${money.show(perSquareKm)} a km²`];
  const [set, name, meaning] = LANGUAGE_SETS.find(([known]) => known === languageSetOf(rules));
  return [
    ['Lots', sellsLots(rules) && whole(rules.interference.lots.length)],
    ['Sold as', set && `${name}. ${meaning}`],
    ['Cap', rules.maxChannelsPerBroker && `${count(rules.maxChannelsPerBroker, 'channel')} for a broker or a group in one place`],
    ['Reserve', `${money.show(rules.reservePerChannel)} a channel${hasLotReserves(rules) ? ', or the lot’s own' : ''}`],
    ['Added to it', added.filter(Boolean).join(' and ')],
    ['Scaled', scale],
  ];
}
