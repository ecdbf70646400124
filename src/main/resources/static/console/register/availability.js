// "What is free here?" The place stands in the URL, so an answer can be passed on.

import { get } from '../core/api.js';
import { Fragment, h, useEffect, useMemo } from '../core/dom.js';
import { useLoad } from '../core/load.js';
import { Mistake, number, quantity, quantityText } from '../core/parse.js';
import { go, route } from '../core/route.js';
import { period, time } from '../core/time.js';
import { channelsInWords, sentence, some, whole } from '../core/words.js';
import { lotName } from '../lots/shapes.js';
import { badge, card, loaded } from '../parts/bits.js';
import { Form, field, useForm } from '../parts/form.js';
import { TOPIC } from './scope.js';

const MOST_SUGGESTED = 500;

const degrees = (most) => (text) => {
  if (Math.abs(number(text)) > most) {
    throw new Mistake(`Write degrees between −${most} and ${most}.`);
  }
  return number(text);
};

// Each is the name of a coordinate, its label, how it is read, and how it is written.
const AXES = {
  'lat-lon': [['lat', 'Latitude', degrees(90), String], ['lon', 'Longitude', degrees(180), String]],
  'x-y': [['x', 'x (m)', quantity, quantityText], ['y', 'y (m)', quantity, quantityText]],
};
const axesOf = (market) => AXES[market.positions ?? 'lat-lon'];

// Each is its badge, its word, and what it means if that needs saying.
const STATES = {
  free: ['won', 'free'],
  leased: ['dropped', 'leased'],
  protected: ['pending', 'protected'],
  outside: ['archived', 'not sold here', 'The place lies outside the market’s region or lots.'],
  unknown: ['archived', 'cannot tell', 'In this market, a place alone does not decide who may use these.'],
};

/** The point in the query as GeoJSON has it, if there is one. */
export function pointOf(query, market) {
  const [first, second] = axesOf(market).map(([name]) => Number(query[name] || NaN));
  return Number.isFinite(first + second) && (market.positions === 'x-y' ? [first, second] : [second, first]);
}

export function Availability({ path, market, leases }) {
  const { path: page, query } = route.use();
  const axes = market.positions || !market.hasLots ? axesOf(market) : [];
  const place = Object.fromEntries((query.lot ? ['lot'] : axes.map(([name]) => name)).filter((name) => query[name]).map((name) => [name, query[name]]));
  const asked = JSON.stringify(place);
  const form = useForm();
  useEffect(() => {
    form.set({ lot: place.lot ?? '', ...Object.fromEntries(axes.map(([name, , , write]) => [name, write(place[name] ?? '')])) });
    form.setFault(null);
  }, [asked]);
  const answer = useLoad(() => (asked === '{}' ? null : get(`${path}/availability`, place)), [asked], [TOPIC]);
  const lots = useMemo(() => [...new Set(leases.map(({ lot }) => lot).filter(Boolean))].slice(0, MOST_SUGGESTED), [leases]);
  const build = (read) => (read('lot') || axes.length === 0
    ? { lot: read.required('lot') }
    : Object.fromEntries(axes.map(([name, , parse]) => [name, `${read.required(name, parse)}`])));
  const blank = (names) => () => Object.fromEntries(names.map((name) => [name, '']));
  return card(
    'What is free here?',
    h(
      Form,
      { form, build, send: (wanted) => go(page, wanted), verb: 'Look up', beside: market.positions && h('small', 'Or click the map.') },
      axes.length > 0 && h('div.row.pairs', axes.map(([name, label]) => field(name, label, { onChange: blank(['lot']) }))),
      market.hasLots && field('lot', axes.length > 0 ? 'Or a lot’s id' : 'A lot’s id', { suggestions: lots, onChange: blank(axes.map(([name]) => name)) }),
    ),
    h('div.stack.availability', { 'aria-live': 'polite' }, asked !== '{}' && loaded(answer, (found) => found && h(Answer, found))),
    h('small', 'Free means that no lease and no protection zone covers the place on that channel now. A transmitter there may still reach a neighbour’s ground, and it needs a lease of its own.'),
  );
}

function Answer({ channels, leases, leaseCount, zones, zoneCount, lots }) {
  const alike = new Map();
  for (const { channel, state, until } of channels) {
    const key = `${state} ${until}`;
    alike.set(key, { state, until, numbers: [...alike.get(key)?.numbers ?? [], channel] });
  }
  const order = Object.keys(STATES);
  const item = (title, remark) => h('li', h('span', title), remark && h('small', remark));
  const rest = (shown, all) => all > shown.length && item(`And ${whole(all - shown.length)} more`);
  return h(
    Fragment,
    lots.length > 0 && h('p', `On lot ${some(lots.map(lotName))}.`),
    h('ul.list.states', [...alike.values()].sort((a, b) => order.indexOf(a.state) - order.indexOf(b.state)).map(({ state, until, numbers }) => {
      const [kind, word, meaning] = STATES[state];
      return item([badge(kind, word), ` ${sentence(channelsInWords(numbers))}`], until ? `Until ${time(until)}` : meaning);
    })),
    leaseCount + zoneCount > 0 && [h('h3', 'What covers it, now or ahead'), h(
      'ul.list.scrolling',
      leases.map((lease) => item(`${lease.holder}, at ${lease.site}`, `${sentence(channelsInWords(lease.channels))}, ${period(lease.leaseStartsAt, lease.leaseEndsAt)}`)),
      rest(leases, leaseCount),
      zones.map((zone) => item(`Zone “${zone.name}”`, sentence([channelsInWords(zone.channels), zone.from && `from ${time(zone.from)}`, zone.until && `until ${time(zone.until)}`].filter(Boolean).join(' ')))),
      rest(zones, zoneCount),
    )],
  );
}
