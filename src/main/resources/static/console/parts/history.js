// Charts over a market's latest published rounds: the regulator's reports, a broker's statements, or what is public.

import { get } from '../core/api.js';
import { h, useRef } from '../core/dom.js';
import { useLoad } from '../core/load.js';
import { inLatestCurrency, moneyOfRound } from '../core/money.js';
import { useSession } from '../core/session.js';
import { compact } from '../core/words.js';
import { loaded } from './bits.js';
import { Chart } from './chart.js';

const CHARTED_ROUNDS = 24;

// Each is a title, whether it shows money, and its lines.
const SOLVE_TIME = ['Solve time', false, { Seconds: (_, round) => round.solveSeconds }];
const CHARTS = {
  regulator: [
    ['Welfare', true, { Realised: ({ welfare }) => welfare.realised, Expected: ({ welfare }) => welfare.expected, 'Upper bound': ({ welfare }) => welfare.upperBound }],
    ['Revenue', true, { Realised: ({ revenue }) => revenue.realised, Expected: ({ revenue }) => revenue.expected }],
    ['Price of a channel', true, { Mean: ({ prices }) => prices?.mean, Median: ({ prices }) => prices?.median }],
    ['Participation', false, { Bidders: ({ participation }) => participation.bidders, Winners: ({ participation }) => participation.winners }],
    ['Concentration', false, { 'Herfindahl index of brokers': ({ concentration }) => concentration?.herfindahlIndex }],
    SOLVE_TIME,
  ],
  broker: [
    ['Your value', true, { Realised: (own) => own.value, Expected: (own) => own.expectedValue }],
    ['Your payment', true, { Realised: (own) => own.payment, Expected: (own) => own.expectedPayment }],
    ['Your sites', false, { Bidders: (own) => own.bids, Winners: (own) => own.awards }],
  ],
  observer: [['Participation', false, { Bids: (_, round) => round.bidCount }], SOLVE_TIME],
};

export function History({ market, rounds }) {
  const { me, readsAsRegulator } = useSession();
  const role = readsAsRegulator ? 'regulator' : me.role;
  const published = rounds.filter((round) => round.state === 'published').slice(-CHARTED_ROUNDS);
  const totals = useRef(new Map()).current;
  const history = useLoad(async () => {
    const part = { regulator: 'report', broker: 'statement' }[role];
    for (const { id } of published.filter((round) => part && !totals.has(round.id))) {
      totals.set(id, await get(`/rounds/${id}/${part}`));
    }
    return published;
  }, [published.map(({ id }) => id).join()]);

  function chart([title, isMoney, measures], all) {
    const shown = isMoney ? inLatestCurrency(market, all) : all;
    const money = moneyOfRound(market, all.at(-1));
    return h(Chart, {
      title,
      isFractional: measures === SOLVE_TIME[2],
      numbers: shown.map((round) => round.number),
      lines: Object.entries(measures).map(([name, measure]) => ({ name, values: shown.map((round) => measure(totals.get(round.id), round)) })),
      short: isMoney ? money.compact : compact,
      full: isMoney ? money.show : (value) => value.toLocaleString('en'),
    });
  }

  return published.length > 0 && loaded(history, (all) => h('section.cards', { 'aria-label': 'History' }, CHARTS[role].map((each) => chart(each, all))));
}
