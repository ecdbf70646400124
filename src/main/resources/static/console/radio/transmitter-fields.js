// A site's transmitters as the fields of a form, and as the options of a file.

import { h } from '../core/dom.js';
import { Mistake, number, quantity, quantityText } from '../core/parse.js';
import { whole } from '../core/words.js';
import { field, numberField, tickField } from '../parts/form.js';
import { numberColumn } from '../parts/table.js';
import { columnField, unitField } from '../parts/upload.js';

const AXES = { lat: 'Latitude', lon: 'Longitude', x: 'x (m)', y: 'y (m)' };
const NUMBERS = ['heightMeters', 'eirpDbm', 'azimuthDegrees', 'beamwidthDegrees'];
const RADII = ['serviceMeters', 'interferenceMeters'];
const PARTS = ['id', 'indoor', ...Object.keys(AXES).map((axis) => `position.${axis}`), ...NUMBERS, ...RADII];

/** As the API's errors name it. */
const nameOf = (index, part) => `transmitters[${index}].${part}`;
export const indexIn = (name) => Number(/transmitters\[(\d+)]/.exec(name)?.[1]);

function radii(text) {
  const all = text.split(/,?\s+|;\s*/).filter(Boolean).map(quantity);
  if (all.length === 2) {
    throw new Mistake('Write one radius for a circle, or three or more with spaces between.');
  }
  return all;
}

export const positionValues = (index, position) => Object.fromEntries(Object.entries(position).map(([axis, value]) => (
  [nameOf(index, `position.${axis}`), 'x' in position ? quantityText(value) : `${value}`])));

/** The service's own contours are no part of the form. */
export function transmitterValues(transmitters, { propagation }) {
  return Object.assign({ transmitterCount: transmitters.length }, ...transmitters.map((transmitter, index) => ({
    [nameOf(index, 'id')]: transmitter.id,
    [nameOf(index, 'indoor')]: transmitter.indoor,
    ...positionValues(index, transmitter.position ?? {}),
    ...Object.fromEntries(NUMBERS.map((part) => [nameOf(index, part), quantityText(transmitter[part])])),
    ...(!propagation && Object.fromEntries(RADII.map((part) => [nameOf(index, part), transmitter[part]?.map((radius) => quantityText(radius)).join(' ')]))),
  })));
}

const copied = (values, from, to) => Object.fromEntries(PARTS.map((part) => [nameOf(to, part), values[nameOf(from, part)]]));

/** The changes that add a transmitter like this one, since a mast's sectors differ in little but their azimuth. */
export function withCopyOf(values, index) {
  const added = values.transmitterCount;
  return { ...copied(values, index, added), [nameOf(added, 'id')]: '', transmitterCount: added + 1 };
}

export function without(values, index) {
  const later = Array.from({ length: values.transmitterCount - index }, (_, step) => copied(values, index + step + 1, index + step));
  return Object.assign({ transmitterCount: values.transmitterCount - 1 }, ...later);
}

export function readTransmitter(read, values, index, { propagation }, axes) {
  const readPart = (part, parse, isNeeded) => (isNeeded ? read.required : read)(nameOf(index, part), parse);
  return {
    id: readPart('id'),
    position: Object.fromEntries(axes.map((axis) => [axis, readPart(`position.${axis}`, axes[0] === 'x' ? quantity : number, true)])),
    heightMeters: readPart('heightMeters', quantity, propagation),
    eirpDbm: readPart('eirpDbm', number, propagation),
    indoor: values[nameOf(index, 'indoor')] || undefined,
    azimuthDegrees: readPart('azimuthDegrees', number),
    beamwidthDegrees: readPart('beamwidthDegrees', number),
    ...(!propagation && Object.fromEntries(RADII.map((part) => [part, readPart(part, radii, true)]))),
  };
}

export function transmitterFields(index, { propagation }, axes) {
  const pair = (...fields) => h('div.row.pairs', ...fields);
  const name = (part) => nameOf(index, part);
  const optional = propagation ? undefined : 'Optional';
  return [
    pair(axes.map((axis) => field(name(`position.${axis}`), AXES[axis]))),
    !propagation && [
      field(name('serviceMeters'), 'Service radius (m)', { hint: 'One for a circle, or several at equal steps clockwise from north: 900 400 200 400.' }),
      field(name('interferenceMeters'), 'Interference radius (m)'),
    ],
    pair(
      numberField(name('heightMeters'), 'Height (m)', { placeholder: optional, hint: 'Above the ground.' }),
      field(name('eirpDbm'), 'EIRP (dBm)', { placeholder: optional, hint: 'In 10 MHz.' }),
    ),
    propagation && pair(
      numberField(name('azimuthDegrees'), 'Azimuth (°)', { placeholder: 'All round', hint: 'Clockwise from north.' }),
      numberField(name('beamwidthDegrees'), 'Beamwidth (°)', { placeholder: 'All round', hint: 'A sector needs both.' }),
    ),
    tickField(name('indoor'), 'It is indoors'),
  ];
}

/** The options of a file that hold a length. */
export const LENGTH_OPTIONS = ['heightMeters', ...RADII];

/** The columns that a file of transmitters must have, by their options. */
export const transmitterColumns = ({ propagation }) => (propagation
  ? { heightMetersColumn: 'Height', eirpDbmColumn: 'EIRP' } : { serviceMetersColumn: 'Service radius', interferenceMetersColumn: 'Interference radius' });

export function transmitterOptions({ propagation }, trial, lengths) {
  return h('div.row.pairs', propagation
    ? [numberField('heightMeters', 'Missing height (m)'), field('eirpDbm', 'Missing EIRP (dBm)')]
    : [numberField('serviceMeters', 'Missing service radius (m)'), numberField('interferenceMeters', 'Missing interference radius (m)'), unitField(trial, 'rangeUnit', 'Unit of radius', lengths)]);
}

/** Options that few files need. A column is offered here whether or not the service found one. */
export const RARE_COLUMNS = { azimuthDegreesColumn: 'Azimuth', beamwidthDegreesColumn: 'Beamwidth', indoorColumn: 'Indoor', groundMetersColumn: 'Ground level' };

export const rareTransmitterOptions = (trial) => h(
  'div.row.pairs',
  Object.entries(RARE_COLUMNS).map(([option, label]) => columnField(trial, option, `${label} column`)),
  unitField(trial, 'heightUnit', 'Unit of height', ['m', 'ft']),
  field('heightType', 'Heights are above', { options: [['', 'As in the file'], ['agl', 'The ground'], ['amsl', 'The sea']] }),
  numberField('beamwidthDegrees', 'Missing beamwidth (°)'),
  field('indoor', 'Unless it is said, they are', { options: [['', 'Outdoors'], ['true', 'Indoors']] }),
);

const highest = (part) => ({ transmitters }) => Math.max(...transmitters.map((each) => each[part]));

/** For a table of sites whose contours are yet to be worked out. */
export const antennaColumns = () => [
  numberColumn('Transmitters', (site) => site.transmitters.length, whole, { minor: true }),
  numberColumn('Height', highest('heightMeters'), (meters) => `${Number(meters.toFixed(1))} m`),
  numberColumn('EIRP', highest('eirpDbm'), (dbm) => `${Number(dbm.toFixed(1))} dBm`),
];
