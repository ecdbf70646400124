// A line chart over rounds. Lines differ in their dashes as well as their colours.

import { h } from '../core/dom.js';

const STYLES = [['#2458d3', undefined], ['#c96a08', '6 4'], ['#66738a', '1.5 4']];
const [WIDTH, HEIGHT, LEFT, RIGHT, TOP, BOTTOM] = [350, 130, 50, 14, 10, 22];

/** The least of 1, 2 and 5 times a power of ten that is not below the size. */
export function roundStep(size) {
  const power = 10 ** Math.floor(Math.log10(size));
  return power * [1, 2, 5, 10].find((factor) => factor * power >= size * (1 - 1e-9));
}

/** Each line is { name, values }, with a value or undefined for each of the rounds' numbers. Ticks are whole unless isFractional. */
export function Chart({ title, numbers, lines, short, full, isFractional }) {
  const highest = Math.max(0, ...lines.flatMap(({ values }) => values.map((value) => Number(value ?? 0)))) || 1;
  const step = Math.max(roundStep(highest / 3), isFractional ? 0 : 1);
  const ticks = Array.from({ length: Math.ceil(highest / step) + 1 }, (_, index) => index * step);
  const x = (index) => LEFT + ((WIDTH - LEFT - RIGHT) * (index + 0.5)) / numbers.length;
  const y = (value) => HEIGHT - BOTTOM - ((HEIGHT - TOP - BOTTOM) * Number(value)) / ticks.at(-1);
  const stroke = (index) => ({ stroke: STYLES[index][0], 'stroke-dasharray': STYLES[index][1], 'stroke-width': 2, fill: 'none' });
  const latest = lines.filter(({ values }) => values.at(-1) !== undefined).map(({ name, values }) => `${name} ${full(values.at(-1))}`);

  function draw({ name, values }, index) {
    const points = values.map((value, at) => ({ value, at })).filter(({ value }) => value !== undefined);
    return h(
      'g',
      h('polyline', { ...stroke(index), points: points.map(({ value, at }) => `${x(at)},${y(value)}`).join(' ') }),
      points.map(({ value, at }) => h(
        'circle',
        { cx: x(at), cy: y(value), r: index > 0 ? 2.2 : 3.6, fill: STYLES[index][0] },
        h('title', `${name}, round ${numbers[at]}: ${full(value)}`),
      )),
    );
  }

  return h(
    'section.card.chart',
    h('h2', title),
    h('small.legend', lines.map(({ name }, index) => (
      h('span', h('svg', { width: 20, height: 8 }, h('path', { d: 'M0 4H20', ...stroke(index) })), name)))),
    h(
      'svg',
      { viewBox: `0 0 ${WIDTH} ${HEIGHT}`, role: 'img', 'aria-label': `${title} by round. Latest: ${latest.join(', ')}` },
      ticks.map((tick) => h(
        'g',
        h('line', { x1: LEFT, x2: WIDTH - RIGHT, y1: y(tick), y2: y(tick) }),
        h('text', { x: LEFT - 6, y: y(tick) + 3, 'text-anchor': 'end' }, short(tick)),
      )),
      numbers.map((number, index) => index % Math.ceil(numbers.length / 8) === 0
        && h('text', { x: x(index), y: HEIGHT - 5, 'text-anchor': 'middle' }, `R${number}`)),
      lines.map(draw),
    ),
  );
}
