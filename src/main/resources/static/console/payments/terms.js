// Whether a market's bids need credit, and how long its winners have to pay: the fields, and the words.

import { length, parseLength } from '../core/time.js';
import { field, tickField } from '../parts/form.js';

export const paymentFields = () => [
  field('paymentTerm', 'Time to pay', { placeholder: 'No limit', hint: 'From publication, such as 30 days. A lease that is unpaid then lapses.' }),
  tickField('requiresCredit', 'Bids must be covered by credit', {
    hint: 'You give each broker a limit, under Accounts. Set it high, since a broker whose true values do not fit it cannot bid them.',
  }),
];

export const readPayment = (read, values) => ({ requiresCredit: values.requiresCredit, paymentTerm: read('paymentTerm', parseLength) });

export const paymentValues = (market) => ({ requiresCredit: market.requiresCredit, paymentTerm: length(market.paymentTerm) });

/** A round takes its market's terms as it opens, and keeps them. */
export const termsOf = (market, round) => (round && round.state !== 'scheduled' ? round : market);

/** Pairs for facts. */
export const paymentFacts = ({ requiresCredit, paymentTerm }) => [
  ['Credit', requiresCredit && 'A broker’s bids must fit its earmark'],
  ['Time to pay', paymentTerm && `${length(paymentTerm)} from publication`],
];

export const paymentInBrief = ({ requiresCredit, paymentTerm }) => [requiresCredit && 'Bids need credit', paymentTerm && `Pay within ${length(paymentTerm)}`];
