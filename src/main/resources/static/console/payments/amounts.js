// The fields in which a sum of money is typed, in a currency that is chosen beside it.

import { NO_CURRENCY, moneyIn } from '../core/money.js';
import { Mistake } from '../core/parse.js';
import { field, numberField } from '../parts/form.js';

/** Those that the account has used come first, and of them those in which it owes. Then come the markets'. */
export function currenciesFor(markets, used) {
  const own = used.toSorted((a, b) => (b.balance > 0) - (a.balance > 0)).map(({ currency }) => currency);
  const all = new Set([...own, ...markets.toReversed().map(({ currency }) => currency ?? NO_CURRENCY)]);
  return all.size > 0 ? [...all] : [NO_CURRENCY];
}

export const currencyName = (currency) => (currency === NO_CURRENCY ? 'No currency' : currency);

export const currencyField = (currencies, props) => currencies.length > 1
  && field('currency', 'Currency', { options: currencies.map((currency) => [currency, currencyName(currency)]), ...props });

export const sumField = (name, label, currency, hint) => numberField(name, `${label} (${moneyIn(currency).unit})`, { hint });

export const aboveZero = (currency) => (text) => {
  const amount = moneyIn(currency).parseSum(text);
  if (amount === 0) {
    throw new Mistake('Write an amount above 0.');
  }
  return amount;
};
