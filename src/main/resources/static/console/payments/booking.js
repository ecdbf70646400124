// The regulator's dialogs that add an entry to a broker's ledger. Each sends a reference, which the service books only once.

import { post } from '../core/api.js';
import { moneyIn } from '../core/money.js';
import { oneLine } from '../core/parse.js';
import { accountPath } from '../core/route.js';
import { ask, reasonField } from '../parts/dialog.js';
import { field, row } from '../parts/form.js';
import { notify } from '../parts/notices.js';
import { aboveZero, currencyField, sumField } from './amounts.js';

// Each correction: its name, its words, what it does, the sign of its amount, and whether it concerns one bill.
const CORRECTIONS = [
  ['waive', 'Waive some or all of a bill', 'Money that had paid it goes to other charges. A lapsed lease does not come back.', -1, true],
  ['reinstate', 'Undo a waiver', 'A bill cannot come to more than was charged.', 1, true],
  ['raise', 'Take back a payment', 'Such as one that bounced. The charges that were paid last become unpaid again.', 1, false],
  ['lower', 'Lower what the broker owes', 'It counts as paid, and settles the oldest charges first.', -1, false],
];

// The bank gives a payment its reference. The others get one here, so that even a changed second try books nothing more.
const freshReference = (letter) => `${letter}-${[...crypto.getRandomValues(new Uint8Array(5))].map((byte) => byte.toString(16).padStart(2, '0')).join('').toUpperCase()}`;

const referenceField = (hint) => field('reference', 'Reference', { hint: `${hint} The same one is never booked twice.` });
const ownReferenceField = () => referenceField('Keep it, or use your own.');

const book = (account, kind) => async (body) => {
  const entry = await post(`${accountPath(account.id)}/${kind}s`, body);
  if (!entry.repeated) {
    notify(`The ${kind} of ${moneyIn(entry.currency).show(Math.abs(body.amount))} is booked.`);
  }
  return entry;
};

const balanceIn = (balances, currency) => balances.find((each) => each.currency === currency)?.balance ?? 0;

export const bookPayment = ({ account, name, currencies, balances }) => ask({
  title: `Book a payment from ${name}`,
  text: 'It settles the oldest charges first. An entry cannot be changed afterwards, only corrected by another.',
  initial: { currency: currencies[0] },
  fields: ({ values: { currency } }) => [
    row(
      sumField('amount', 'Amount', currency, balanceIn(balances, currency) > 0 ? `It owes ${moneyIn(currency).show(balanceIn(balances, currency))}.` : 'It owes nothing in this currency.'),
      currencyField(currencies),
    ),
    referenceField('As on the bank statement.'),
  ],
  build: (read, { currency }) => ({ currency, amount: read.required('amount', aboveZero(currency)), reference: read.required('reference') }),
  verb: 'Book payment',
  send: book(account, 'payment'),
});

export function bookRefund({ account, name, balances }) {
  const currencies = balances.filter(({ balance }) => balance < 0).map(({ currency }) => currency);
  ask({
    title: `Book a refund to ${name}`,
    text: 'This only records it. Your finance system pays it out.',
    initial: { currency: currencies[0], reference: freshReference('R') },
    fields: ({ values: { currency } }) => [
      row(sumField('amount', 'Amount', currency, `It has paid ${moneyIn(currency).show(-balanceIn(balances, currency))} more than it owes.`), currencyField(currencies)),
      reasonField(),
      ownReferenceField(),
    ],
    build: (read, { currency }) => ({
      currency, amount: read.required('amount', aboveZero(currency)), reason: read.required('reason', oneLine), reference: read.required('reference'),
    }),
    verb: 'Book refund',
    send: book(account, 'refund'),
  });
}

export function bookCorrection({ account, name, currencies, bills, rounds }) {
  const offered = CORRECTIONS.filter(([, , , , ofBill]) => !ofBill || bills.length > 0);
  function choiceIn(values) {
    const [, , meaning, sign, ofBill] = offered.find(([effect]) => effect === values.effect);
    const bill = ofBill ? bills.find(({ roundId }) => roundId === values.round) : undefined;
    return { meaning, sign, bill, currency: bill?.currency ?? values.currency };
  }
  ask({
    title: `Correct the ledger of ${name}`,
    initial: { effect: offered[0][0], round: bills[0]?.roundId, currency: currencies[0], reference: freshReference('C') },
    fields: ({ values }) => {
      const { meaning, bill, currency } = choiceIn(values);
      const { show } = moneyIn(currency);
      return [
        field('effect', 'Correction', { options: offered, hint: meaning }),
        bill && field('round', 'Bill', { options: bills.map(({ roundId }) => [roundId, rounds.get(roundId)?.label ?? roundId]) }),
        row(
          sumField('amount', 'Amount', currency, bill && `Of ${show(bill.charged)} charged, ${show(bill.waived)} is waived and ${show(bill.unpaid)} unpaid.`),
          !bill && currencyField(currencies),
        ),
        reasonField(),
        ownReferenceField(),
      ];
    },
    build: (read, values) => {
      const { sign, bill, currency } = choiceIn(values);
      return {
        currency, amount: sign * read.required('amount', aboveZero(currency)), round: bill?.roundId, reason: read.required('reason', oneLine), reference: read.required('reference'),
      };
    },
    verb: 'Book correction',
    send: book(account, 'correction'),
  });
}
