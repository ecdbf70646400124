// The rules that both a new market and its settings ask for: each one's fields, and how they are read.

import { moneyIn } from '../core/money.js';
import { Mistake, integer, quantity } from '../core/parse.js';
import { settings } from '../core/settings.js';
import { field, numberField, row, tickField } from './form.js';

const MECHANISMS = [
  ['auto', 'Auto (recommended)', 'Exact prices for each broker with all its sites. It needs no tuning, and always publishes.'],
  ['vcg', 'VCG', 'The best allocation of each tile. Without tiles, a crowded market may not finish.'],
  ['tight', 'Lavi–Swamy, tight range', 'A lottery, so the highest bidder can lose the draw.'],
  ['brokers', 'Lavi–Swamy, tight range, by broker', 'A lottery that prices each broker for all its sites.'],
  ['paper', 'Lavi–Swamy, the paper’s range', 'For study: it sells very little.'],
  ['paper-brokers', 'Lavi–Swamy, the paper’s range, by broker', 'For study: it sells very little.'],
];
const isTiled = (choice) => ['vcg', 'tight', 'paper'].includes(choice);

export function mechanismFields({ values: { mechanism } }) {
  return row(
    field('mechanism', 'Mechanism', { options: MECHANISMS, hint: MECHANISMS.find(([name]) => name === mechanism)[2] }),
    isTiled(mechanism) && numberField('mechanism.tileSize', 'Sites in a tile', { placeholder: 'No tiles', hint: 'Smaller is faster, and sells a little less.' }),
    mechanism === 'auto' && numberField('mechanism.workBudget', 'Work budget', { placeholder: 'Default', hint: 'Raise it if a round ends with a gap.' }),
  );
}

export function readMechanism(read, { mechanism }) {
  const tileSize = isTiled(mechanism) ? read('mechanism.tileSize', integer) : undefined;
  return {
    auto: () => ({ type: 'auto', workBudget: read('mechanism.workBudget', integer) }),
    vcg: () => ({ type: 'vcg', tileSize }),
  }[mechanism]?.() ?? {
    type: 'lavi-swamy', range: mechanism.startsWith('paper') ? 'paper' : 'tight', tileSize, bidders: mechanism.endsWith('brokers') ? 'brokers' : undefined,
  };
}

export function mechanismValues({ type, range = 'tight', bidders, tileSize, workBudget }) {
  const lottery = bidders === 'brokers' ? { tight: 'brokers', paper: 'paper-brokers' }[range] : range;
  return { mechanism: type === 'lavi-swamy' ? lottery : type, 'mechanism.tileSize': tileSize, 'mechanism.workBudget': workBudget };
}

const currencyIn = (values) => values.currency?.trim().toUpperCase() || undefined;

/** No amount is converted when the currency changes, so those that are not touched are shown anew in the one that is typed. */
export function moneyOf(market, typed) {
  const currency = currencyIn(typed);
  return moneyIn(currency in settings.currencyDecimals ? currency : market.currency);
}

export function priceFields({ values }, isFixed = false) {
  const currency = currencyIn(values);
  return row(
    field('currency', 'Currency', {
      suggestions: Object.keys(settings.currencyDecimals).sort(), disabled: isFixed, hint: isFixed ? 'Fixed, since the market has rounds.' : 'Its code, such as USD or EUR.',
    }),
    numberField('reservePerChannel', `Reserve per channel${currency in settings.currencyDecimals ? ` (${currency})` : ''}`, { hint: 'The least that a winner pays.' }),
  );
}

export function readPrices(read, values, needsCurrency) {
  const currency = (needsCurrency ? read.required : read)('currency', () => {
    if (!(currencyIn(values) in settings.currencyDecimals)) {
      throw new Mistake('Write an ISO 4217 code, such as USD or EUR.');
    }
    return currencyIn(values);
  });
  // Under a mistaken currency no amount can be judged.
  const amount = (name) => (currencyIn(values) && !currency ? undefined : read(name, moneyIn(currency).parse));
  return {
    currency, reservePerChannel: amount('reservePerChannel') ?? 0, reservePerTransmitter: amount('reservePerTransmitter'), reservePerSquareKm: amount('reservePerSquareKm'),
  };
}

export const approvalField = () => tickField('requiresApproval', 'Sites need my approval before they can bid');

export const bandFields = () => row(
  numberField('frequencies', 'Lowest frequency (MHz)', { hint: 'Optional. Grants need it.' }),
  numberField('widthMHz', 'Channel width (MHz)'),
);

function width(text) {
  if (quantity(text) <= 0) {
    throw new Mistake('A channel must be wider than 0.');
  }
  return quantity(text);
}

/** Each channel lies by its number, so a gap in the numbers is a gap in the band. */
export function readBands(read, channels = []) {
  const lowest = read('frequencies', quantity);
  const step = lowest === undefined ? undefined : read.required('widthMHz', width);
  const hertz = (steps) => Math.round(1e6 * (lowest + step * (steps - Math.min(...channels))));
  return step === undefined ? undefined : channels.map((channel) => ({ channel, lowHz: hertz(channel), highHz: hertz(channel + 1) }));
}

const POSITIONS = [['', 'As the first site’s'], ['lat-lon', 'Latitude and longitude'], ['x-y', 'x and y, in metres']];

/** A site on a lot has neither a range nor a position. */
export const limitFields = (onLots) => row(
  !onLots && numberField('siteLimits.maxRangeMeters', 'Widest range (m)', { placeholder: 'No limit', hint: 'Without it, one site can cover the market.' }),
  numberField('siteLimits.maxSitesPerBroker', 'Most sites of a broker', { placeholder: 'No limit' }),
  !onLots && field('siteLimits.positions', 'Positions', { options: POSITIONS }),
);

export const readLimits = (read) => ({
  maxRangeMeters: read('siteLimits.maxRangeMeters', quantity),
  maxSitesPerBroker: read('siteLimits.maxSitesPerBroker', integer),
  positions: read('siteLimits.positions'),
});

export const conflictsField = (name) => field(name, 'Conflicts', { rows: 4, placeholder: 'quay, crane', hint: 'The ids of two sites on each line.' });

export function parseConflicts(text) {
  return text.split('\n').filter((line) => line.trim()).map((line, index) => {
    const sites = line.split(/[,\t]/).map((id) => id.trim());
    if (sites.length !== 2) {
      throw new Mistake(`Write conflict ${index + 1} as two ids with a comma between them.`);
    }
    return { sites };
  });
}
