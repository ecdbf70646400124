// The options that the service advises for reading a file, and its notes on one, as the page words them.

import { fieldName, sentence } from './words.js';

const choice = (label, ...options) => ({ label, options: [['', 'As in the file'], ...options] });
const units = (label, ...names) => choice(label, ...names.map((name) => [name, name]));
const LENGTHS = ['m', 'km', 'ft', 'yd', 'mi', 'nmi'];

const FIELDS = {
  angleUnit: choice('Angles are written as', ['ddmmss', 'DDMMSS'], ['ddmm', 'DDMM'], ['dd.mmss', 'DD.MMSS'], ['radians', 'Radians']),
  axisOrder: choice('First in a pair', ['lat-lon', 'Latitude'], ['lon-lat', 'Longitude']),
  closedLines: choice('Closed lines', ['fill', 'Fill them']),
  crs: { label: 'Map grid', placeholder: 'EPSG:2272' },
  dateOrder: choice('First in a date', ['day-first', 'Day'], ['month-first', 'Month']),
  groupBy: { label: 'Join rows by column' },
  header: choice('The first row', ['true', 'Has titles'], ['false', 'Has data']),
  hiddenRows: choice('Hidden rows', ['skip', 'Leave out'], ['read', 'Read']),
  latHemisphere: choice('Latitudes with no sign', ['N', 'North'], ['S', 'South']),
  lonHemisphere: choice('Longitudes with no sign', ['E', 'East'], ['W', 'West']),
  powerDbm: { label: 'Missing power (dBm)' },
  powerUnit: units('Unit of power', 'dBm', 'dBW', 'mW', 'W', 'kW'),
  radiusUnit: units('Unit of radius', ...LENGTHS),
  rangeUnit: units('Unit of range', ...LENGTHS),
  separator: choice('Separator', ['comma', 'Comma'], ['semicolon', 'Semicolon'], ['tab', 'Tab']),
  timeZone: { label: 'Time zone of the file', placeholder: 'Europe/Berlin' },
  unplaced: choice('Rows with no position', ['skip', 'Leave out']),
  xyUnit: units('Unit of x and y', ...LENGTHS),
};

/** The { label } and the rest of an option's field, for a form that has none of its own. */
export const fieldOf = (option) => (Object.hasOwn(FIELDS, option) ? FIELDS[option]
  : /^[a-z]\w*Column$/.test(option) && { label: sentence(fieldName(option)), placeholder: 'Title or number' });

// Errors, and notes with no code, name an option in their text. What stands in quotes is the file's own.
const namedIn = (message) => message.replace(/(?<!\w)'.*?'(?!\w)/g, '').match(/(?<=option )\w+|\b[a-z]+[A-Z]\w*|\w+(?==)/g) ?? [];

/** The options that these notes or errors advise. Each is a { message, values }. */
export const advisedBy = (problems) => problems
  .flatMap(({ message, values }) => (values?.options ?? (values?.option && `${values.option} ${values.gridOptions ?? ''}`))?.split(' ') ?? namedIn(message)).filter(fieldOf);

/** An answer's notes, each as a { message }, and with its { code, values } if it has them. */
export const notesIn = ({ notes = [], understood } = {}) => notes.map((message) => understood?.noteDetails?.find((detail) => detail.message === message) ?? { message });

// Each takes the code's values, and the labels of its options. The other notes read well with labels for their options' names.
const WORDS = {
  'amounts-minor': (values, labels) => `Amounts were read in the currency’s smallest unit, so 9.00 is 9 cents.${labels && ` Change that under ${labels}.`}`,
  'angle-unit-assumed': ({ column }, labels) => `The values in ${column} were read as decimal degrees, although its title speaks of minutes. Change that under ${labels}.`,
  'columns-unread': ({ list, looksLike }, labels) => `Not read, although it looks like part of a ${looksLike}: ${list}.${labels && ` To have it read, use ${labels}.`}`,
  'hemisphere-assumed': ({ column }, labels) => `The angles in ${column} have no sign or hemisphere, and were read as east. Change that under ${labels}.`,
  'networks-found': ({ column }, labels) => `Sites with the same text under ${column} are one network, and may win the same channels however near they are. To turn that off, type “none” under ${labels}.`,
  'position-far-out': ({ place, system, fitsSwapped }, labels) => `The position in ${place} lies far from where ${system} is used. ${fitsSwapped === 'true' ? 'It would lie there with its easting and northing swapped.' : `Check its unit, and ${labels}.`}`,
  'read-as-plane': (values, labels) => `Positions were read as x and y on a plane, in metres unless their titles give a unit. If they are a map’s grid, name it under ${labels}, or distances and zones will be wrong.`,
  'whole-degrees': (values, labels) => `Every position is in whole degrees. If minutes stand in other columns, name those under ${labels}.`,
};

const either = new Intl.ListFormat('en-GB', { type: 'disjunction' });

/** Undefined for a note with no words of its own. controls maps each field's name to its { label }. */
export function wordedNote({ code, values }, controls) {
  const labels = values?.options.split(' ').filter((name) => controls.has(name)).map((name) => `“${controls.get(name).label}”`);
  return Object.hasOwn(WORDS, code) ? WORDS[code](values, either.format(labels)) : undefined;
}
