// A round's headline figures, as far as each role may know them.

import { time } from '../core/time.js';
import { count, percent, whole } from '../core/words.js';
import { figures } from './bits.js';

// Only a lottery can have an outcome other than the expected one.
const expected = (mean, realised, money) => mean !== realised && `${money.show(mean)} expected`;

export const reportFigures = ({ welfare, revenue, participation, use, solveSeconds, tiles }, money) => figures([
  ['Welfare', money.show(welfare.realised), `${percent(welfare.realisedShare)} of the bound`],
  ['Revenue', money.show(revenue.realised), expected(revenue.expected, revenue.realised, money)],
  ['Winners', whole(participation.winners), `of ${count(participation.bidders, 'bid')}, ${count(participation.biddingBrokers, 'broker')}`],
  ['Reuse of a channel', `${use.meanReuse.toLocaleString('en', { maximumFractionDigits: 1 })}×`, `${use.channelsAwarded} of ${count(use.channelsOffered, 'channel')} sold`],
  ['Solve time', `${solveSeconds.toFixed(2)} s`, count(tiles, 'tile')],
]);

export const statementFigures = (own, money) => figures([
  ['Your winners', whole(own.awards), `of ${count(own.bids, 'bid')}`],
  ['Your channels', whole(own.channels), 'over all your sites'],
  ['Your value', money.show(own.value), expected(own.expectedValue, own.value, money)],
  ['Your payment', money.show(own.payment), expected(own.expectedPayment, own.payment, money)],
]);

export const publicFigures = ({ opensAt, closesAt, closedAt, bidCount }) => figures([
  ['Bidding from', time(opensAt)],
  ['Bidding until', time(closedAt ?? closesAt)],
  ['Bids', closedAt ? whole(bidCount) : 'Sealed'],
]);
