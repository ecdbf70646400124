// The rules of sale that both a new market and its settings ask for: bid languages, the cap, and what is added to the reserve.

import { integer } from '../core/parse.js';
import { length, parseLength } from '../core/time.js';
import { field, numberField, row } from '../parts/form.js';
import { LANGUAGE_SETS, languageSetOf } from './words.js';

const RATES = [['reservePerTransmitter', 'Added per transmitter'], ['reservePerSquareKm', 'Added per km²']];

/** A cap that was set stays on show under another mechanism, so that it is never lifted unseen. */
export function saleFields({ values: { languages = '', mechanism, maxChannelsPerBroker } }) {
  return row(
    field('languages', 'Channels are sold as', { options: LANGUAGE_SETS, hint: LANGUAGE_SETS.find(([set]) => set === languages)[2] }),
    (mechanism === 'auto' || maxChannelsPerBroker !== undefined) && numberField('maxChannelsPerBroker', 'Cap on a broker’s channels', {
      placeholder: 'No cap',
      hint: mechanism === 'auto' ? 'The most that it holds in one place, leases included. A group counts as one broker.' : 'Only Auto takes a cap, so clear this.',
    }),
  );
}

export const reserveFields = () => row(
  RATES.map(([name, label]) => numberField(name, label, { placeholder: 'Nothing', hint: 'To the reserve for each channel.' })),
  field('reservePeriod', 'Reserves are for', { placeholder: 'Any lease', hint: 'Such as 1 year. They are then scaled to each lease.' }),
);

/** The amounts are read with their currency, by readPrices. */
export const readSale = (read) => ({
  languages: read('languages', (set) => set.split(' ')),
  maxChannelsPerBroker: read('maxChannelsPerBroker', integer),
  reservePeriod: read('reservePeriod', parseLength),
});

export const saleValues = (market, money) => ({
  languages: languageSetOf(market),
  maxChannelsPerBroker: market.maxChannelsPerBroker?.toString(),
  ...Object.fromEntries(RATES.map(([name]) => [name, market[name] === undefined ? '' : money.plain(market[name])])),
  reservePeriod: length(market.reservePeriod),
});
