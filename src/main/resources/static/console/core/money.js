// The API counts in a currency's smallest unit, and people in its major one. Only digits are moved, so nothing is rounded.

import { Mistake } from './parse.js';
import { settings } from './settings.js';

const LARGEST = 10n ** 12n;
// Of a payment or a limit, which covers many bids. A Number holds it exactly.
const LARGEST_SUM = 10n ** 15n;
const known = new Map();

/** The code under which the ledger books the amounts of a market that names no currency. */
export const NO_CURRENCY = 'XXX';

/** Without a currency, amounts are the API's own whole numbers. */
export function moneyIn(currency) {
  if (!known.has(currency)) {
    known.set(currency, create(currency === NO_CURRENCY ? undefined : currency, settings.currencyDecimals[currency] ?? 0));
  }
  return known.get(currency);
}

/** Of a round, or of a price that it set. A currency that the market names later does not reach what has one of its own. */
export function currencyOf(market, round) {
  const currency = round?.ledgerCurrency ?? market.currency;
  return currency === NO_CURRENCY ? undefined : currency;
}

export const moneyOfRound = (market, round) => moneyIn(currencyOf(market, round));

/** Those that count as the last one does, since one axis can show only one currency. */
export const inLatestCurrency = (market, rounds) => rounds.filter((round) => currencyOf(market, round) === currencyOf(market, rounds.at(-1)));

function create(currency, decimals) {
  const style = currency ? { style: 'currency', currency } : {};
  const full = new Intl.NumberFormat('en', { ...style, minimumFractionDigits: decimals, maximumFractionDigits: decimals });
  const short = new Intl.NumberFormat('en', { ...style, notation: 'compact', maximumSignificantDigits: 3 });
  const plain = (minor) => {
    const amount = typeof minor === 'bigint' ? minor : BigInt(Math.round(minor));
    const digits = `${amount < 0 ? -amount : amount}`.padStart(decimals + 1, '0');
    return (amount < 0 ? '-' : '') + (decimals === 0 ? digits : `${digits.slice(0, -decimals)}.${digits.slice(-decimals)}`);
  };
  const sign = full.formatToParts(0).find(({ type }) => type === 'currency')?.value ?? '';
  const show = (minor) => (minor === undefined ? '' : full.format(plain(minor)));

  function parseUpTo(largest, typed) {
    let text = typed.replace(currency ?? '', '').replace(sign, '').trim();
    if (/^\d{1,3}([ \u00a0\u202f'’]\d{3})+([.,]\d*)?$/.test(text)) {
      text = text.replace(/[^\d.,]/g, '');
    }
    if (decimals >= 3 && /^[1-9]\d{0,2},\d{3}$/.test(text)) {
      throw new Mistake(`That could be read in two ways. Write ${text.replace(',', '.')} or ${text.replace(',', '')}.`);
    }
    if (/^[1-9]\d{0,2}(,\d{3})+(\.\d*)?$/.test(text)) {
      text = text.replaceAll(',', '');
    } else if (/^[1-9]\d{0,2}((\.\d{3})+,\d+|(\.\d{3}){2,})$/.test(text)) {
      text = text.replaceAll('.', '');
    }
    const [, units, fraction = ''] = /^(\d*)(?:\.(\d*))?$/.exec(text) ?? /^(\d+),(\d+)$/.exec(text) ?? [];
    if (!units && !fraction) {
      throw new Mistake(`Write an amount such as ${plain(125 * 10 ** (decimals + 1))}.`);
    }
    if (fraction.length > decimals) {
      throw new Mistake(decimals === 0 ? 'Write a whole number.' : `${currency} has ${decimals} decimals.`);
    }
    const minor = BigInt(units + fraction.padEnd(decimals, '0'));
    if (minor > largest) {
      throw new Mistake(`The most is ${show(largest)}.`);
    }
    return Number(minor);
  }

  return {
    unit: currency ?? 'units',
    show,
    plain,
    parse: (typed) => parseUpTo(LARGEST, typed),
    parseSum: (typed) => parseUpTo(LARGEST_SUM, typed),
    compact: (minor) => short.format(Number(minor) / 10 ** decimals),
  };
}
