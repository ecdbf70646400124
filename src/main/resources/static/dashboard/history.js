// Line charts over a market's latest published rounds.

import { byId, element, fill, styled } from './elements.js';
import { compact } from './words.js';

const COLOURS = ['#2458d3', '#f08a24', '#8b97ab'];
const [WIDTH, HEIGHT, LEFT, RIGHT, TOP, BOTTOM] = [350, 120, 40, 10, 10, 20];

const SOLVE_TIME = { 'Solve time': { Seconds: ({ round }) => round.solveSeconds } };
const CHARTS = {
  regulator: {
    Welfare: {
      Realised: ({ report }) => report.welfare.realised,
      Expected: ({ report }) => report.welfare.expected,
      'Upper bound': ({ report }) => report.welfare.upperBound,
    },
    Revenue: { Realised: ({ report }) => report.revenue.realised, Expected: ({ report }) => report.revenue.expected },
    'Price of a channel': { Mean: ({ report }) => report.prices?.mean, Median: ({ report }) => report.prices?.median },
    Participation: { Bidders: ({ report }) => report.participation.bidders, Winners: ({ report }) => report.participation.winners },
    Concentration: { 'Herfindahl index of brokers': ({ report }) => report.concentration?.herfindahlIndex },
    ...SOLVE_TIME,
  },
  broker: {
    'Your value': { Realised: ({ statement }) => statement.value, Expected: ({ statement }) => statement.expectedValue },
    'Your payment': { Realised: ({ statement }) => statement.payment, Expected: ({ statement }) => statement.expectedPayment },
    'Your sites': { Bidders: ({ statement }) => statement.bids, Winners: ({ statement }) => statement.awards },
  },
  observer: { Participation: { Bids: ({ round }) => round.bidCount }, ...SOLVE_TIME },
};

export function showHistory(role, history) {
  const charts = history.length === 0 ? [] : Object.entries(CHARTS[role]);
  fill(byId('history'), charts.map(([title, measures]) => {
    const lines = Object.entries(measures).map(([name, measure], index) => ({
      name,
      colour: COLOURS[index],
      points: history.map((entry) => [entry.round.number, measure(entry)]).filter(([, value]) => value !== undefined),
    }));
    const legend = lines.map(({ name, colour }) => element('span', styled(element('i'), { background: colour }), name));
    return element('div.card', element('h2', title), element('small.legend', legend), chart(title, history, lines));
  }));
}

function chart(title, history, lines) {
  const numbers = history.map(({ round }) => round.number);
  const highest = d3.max(lines.flatMap((line) => line.points), ([, value]) => value);
  const x = d3.scalePoint(numbers, [LEFT, WIDTH - RIGHT]).padding(0.3);
  const y = d3.scaleLinear([0, highest || 1], [HEIGHT - BOTTOM, TOP]).nice(3);
  const labelled = numbers.filter((_, index) => index % Math.ceil(numbers.length / 8) === 0);

  const svg = d3.create('svg').attr('viewBox', [0, 0, WIDTH, HEIGHT]).attr('role', 'img').attr('aria-label', `${title} by round`);
  svg.append('g').attr('class', 'axis').attr('transform', `translate(${LEFT})`)
    .call(d3.axisLeft(y).ticks(3).tickFormat(compact).tickSize(LEFT + RIGHT - WIDTH));
  svg.append('g').attr('class', 'axis').attr('transform', `translate(0,${HEIGHT - BOTTOM})`)
    .call(d3.axisBottom(x).tickValues(labelled).tickFormat((number) => `R${number}`));
  // Later lines are dashed and lie on top, so two that coincide can both be seen.
  for (const [index, { name, colour, points }] of lines.entries()) {
    svg.append('path').attr('fill', 'none').attr('stroke', colour).attr('stroke-width', 2).attr('stroke-dasharray', index > 0 ? '4 4' : null)
      .attr('d', d3.line(([number]) => x(number), ([, value]) => y(value))(points));
    svg.append('g').selectAll('circle').data(points).join('circle')
      .attr('cx', ([number]) => x(number)).attr('cy', ([, value]) => y(value)).attr('r', index > 0 ? 2.2 : 3.6).attr('fill', colour)
      .append('title').text(([number, value]) => `${name}, round ${number}: ${value.toLocaleString('en')}`);
  }
  return svg.node();
}
