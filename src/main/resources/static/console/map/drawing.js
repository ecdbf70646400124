// An area that is being drawn. Its corners are a field of text, so they can be typed and corrected too.

import { h } from '../core/dom.js';
import { attempt, corners, linesOf } from '../core/parse.js';
import { actions, button } from '../parts/bits.js';
import { field } from '../parts/form.js';

export const withCorner = (text = '', { lat, lon }) => [...linesOf(text), `${lat}, ${lon}`].join('\n');

/** Undefined for an area that is more than one ring, or too long to edit by hand. */
export function cornersOf({ type, coordinates }) {
  return type === 'Polygon' && coordinates.length === 1 && coordinates[0].length <= 200
    ? coordinates[0].slice(0, -1).map(([lon, lat]) => `${lat}, ${lon}`).join('\n')
    : undefined;
}

export function cornersField(form, name, label, hint) {
  const lines = linesOf(form.values[name] ?? '');
  return [
    field(name, label, { rows: 4, placeholder: '53.545, 9.966', hint: hint ?? 'Click the map, or type latitude, longitude on each line.' }),
    lines.length > 0 && h('div', actions(
      button('Undo last corner', () => form.set({ [name]: lines.slice(0, -1).join('\n') })),
      button('Clear', () => form.set({ [name]: '' })),
    )),
  ];
}

/** The corners so far, and the line or area between them, as sites for the map. */
export function sketchOf(text, rangeMeters) {
  const points = attempt(corners, text) ?? [];
  const outline = points.length > 2 ? { type: 'Polygon', coordinates: [[...points, points[0]]] } : { type: 'LineString', coordinates: points };
  return points.length === 0 ? [] : [
    { id: '', tone: 'draft', geometry: outline, rangeMeters },
    { id: '', tone: 'draft', geometry: { type: 'MultiPoint', coordinates: points } },
  ];
}

/** A bounding box as a site for the map. */
export function boxOf({ west, south, east, north }) {
  const middle = (west + east + (west > east ? 360 : 0)) / 2;
  const ring = [[west, south], [middle, south], [east, south], [east, north], [middle, north], [west, north], [west, south]];
  return { id: '', tone: 'draft', geometry: { type: 'Polygon', coordinates: [ring] } };
}

export const isDraft = (site) => site.tone === 'draft';
