// Every field of a site's definition in words, and each change to it. A field that is not known here is shown too.

import { h } from '../core/dom.js';
import { channelList, count, fieldName, sentence, unitOf, whole } from '../core/words.js';

const MOST_LINES = 300;
const LABELS = { maxChannels: 'most channels', allowedChannels: 'only channels', indoor: 'indoors', pointRangesMeters: 'ranges of its masts', serviceMeters: 'service radii', interferenceMeters: 'interference radii' };

const exact = (number) => number.toLocaleString('en', { maximumFractionDigits: 20 });

/** The definition in force or, until the first approval, the proposed one. */
export const definitionIn = ({ proposal, brokerId, revision, approved, contours, warnings, ...definition }) => definition;

/** The definition that its broker sent last. */
export const definitionOf = (site) => site.proposal ?? definitionIn(site);

function inWords(name, value) {
  if (Array.isArray(value)) {
    return name.endsWith('Channels') ? channelList(value)
      : value.length <= 4 ? value.map((each) => inWords(name, each)).join(', ')
        : `${whole(value.length)} from ${inWords(name, value.reduce((a, b) => Math.min(a, b)))} to ${inWords(name, value.reduce((a, b) => Math.max(a, b)))}`;
  }
  if (value.coordinates) {
    const points = value.coordinates.flat(Infinity).length / 2;
    // A ring repeats its first corner.
    const rings = { Polygon: value.coordinates, MultiPolygon: value.coordinates.flat() }[value.type];
    return rings ? count(points - rings.length, 'corner') : count(points, value.type.endsWith('Point') ? 'mast' : 'point');
  }
  if (typeof value === 'object') {
    return 'lat' in value ? `${value.lat}, ${value.lon}` : Object.entries(value).map(([part, each]) => `${fieldName(part)} ${inWords(part, each)}`).join(', ');
  }
  return typeof value === 'number' ? exact(value) + unitOf(name) : { true: 'yes', false: 'no' }[value] ?? value;
}

// By its label, each field's text and its value as JSON. Each of a list of records, such as transmitters, has its own.
function fieldsOf(record = {}, prefix = '', fields = new Map()) {
  for (const [name, value] of Object.entries(record).filter(([each]) => prefix || each !== 'id')) {
    const label = prefix + (LABELS[name] ?? fieldName(name));
    if (value[0]?.constructor === Object) {
      value.forEach((part, index) => fieldsOf(part, `${label.replace(/s$/, '')} ${index + 1}: `, fields));
    } else {
      fields.set(sentence(label), { text: inWords(name, value), json: JSON.stringify(value) });
    }
  }
  return fields;
}

/** Each is { label, text, isChanged }, the changes first. Without before, the site is new. */
export function linesOf(after, before) {
  const [old, next] = [fieldsOf(before ?? after), fieldsOf(after)];
  return [...new Set([...next.keys(), ...old.keys()])].map((label) => {
    const [from, to] = [old.get(label)?.text ?? 'none', next.get(label)?.text ?? 'none'];
    const isChanged = old.get(label)?.json !== next.get(label)?.json;
    return { label, isChanged, text: !isChanged ? to : `${from} → ${to}${from === to ? ', not the same' : ''}` };
  }).sort((a, b) => b.isChanged - a.isChanged);
}

/** What a site that waits for approval asks for: each change, or all of a new site. */
export const requestOf = ({ asked, inForce }) => linesOf(asked, inForce).filter(({ isChanged }) => isChanged || !inForce);

const partOf = (line) => /^(.*): /.exec(line?.label)?.[1];

// The fields of one transmitter stand under its name.
function rowOf(line, index, lines) {
  const { label, text, isChanged } = line;
  const part = partOf(line);
  return [
    part !== partOf(lines[index - 1]) && h('dt.part', part ?? 'The whole site'),
    h('dt', sentence(label.split(': ').at(-1))),
    h('dd', isChanged ? h('mark', text) : text),
  ];
}

export function siteFields(lines) {
  return [
    h('dl.facts.scrolling', { tabIndex: lines.length > 10 ? 0 : undefined }, lines.slice(0, MOST_LINES).map(rowOf)),
    lines.length > MOST_LINES && h('small', `And ${count(lines.length - MOST_LINES, 'more field')}, which the API lists.`),
  ];
}
