// The contours of the sites in view. A country's are too many to load or to draw, so a wide view has a circle for each instead.

import { get } from '../core/api.js';
import { h, useMemo, useRef } from '../core/dom.js';
import { useLoad } from '../core/load.js';
import { marketPath } from '../core/route.js';
import { sentence } from '../core/words.js';
import { longest } from '../radio/models.js';
import { marksOf } from './layout.js';

const MOST_TRANSMITTERS = 600;
// What is loaded round the view on each side, as a share of it, so that a small move needs no request.
const SLACK = 0.25;
const CIRCLE_CORNERS = 72;
const KINDS = ['service', 'interference'];
const NONE = [];

const hasContours = ({ of }) => of.interferenceRangeMeters !== undefined;

// The map is conformal, so bearings and distances round one point can be laid out on it as they are.
function outlineFrom({ of, x, y }, kind, radii, plane) {
  const corners = radii.length === 1 ? Array(CIRCLE_CORNERS).fill(radii[0]) : radii;
  const stretch = plane.stretch(y);
  const ring = corners.map((meters, index) => {
    const bearing = (2 * Math.PI * index) / corners.length;
    return [x + meters * stretch * Math.sin(bearing), y - meters * stretch * Math.cos(bearing)];
  });
  const reach = longest(radii) * stretch;
  return { of, kind, x, y, west: x - reach, north: y - reach, east: x + reach, south: y + reach, radius: 0, solid: true, paths: [[...ring, ring[0]]] };
}

// Gives { marks, bounds }, without bounds for the whole market, or undefined if too many are in view.
function windowOf(map, marks, last) {
  if (marks.length <= MOST_TRANSMITTERS) {
    return { marks };
  }
  const within = (bounds) => {
    const [from, to] = [map.project(bounds.getNorthWest(), 0), map.project(bounds.getSouthEast(), 0)];
    return { bounds, marks: marks.filter(({ x, y, reach }) => x + reach > from.x && x - reach < to.x && y + reach > from.y && y - reach < to.y) };
  };
  const found = map && within(last?.bounds?.contains(map.getBounds()) ? last.bounds : map.getBounds().pad(SLACK));
  return found?.marks.length <= MOST_TRANSMITTERS ? found : undefined;
}

/**
 * Gives { bySite, isCrowded, exist }, where bySite maps a site to its outlines, each a mark with a kind. A site that is not
 * in force brings its own transmitters, and the others' contours are loaded. moves changes when the view does.
 */
export function useContours({ map, moves, layout, market, round, selected }) {
  const all = useMemo(() => layout.marks.filter(hasContours), [layout]);
  const last = useRef({}).current;
  const shown = useMemo(() => windowOf(map, all, last.shown), [all, moves]);
  const marks = useMemo(() => shown?.marks ?? all.filter(({ of }) => of.id === selected), [shown, all, selected]);
  const isWanted = marks.some(({ of }) => !of.transmitters);
  const query = { planar: true, bbox: shown?.bounds?.toBBoxString(), site: shown ? undefined : selected };
  const { data } = useLoad(
    () => (isWanted ? get(`${round ? `/rounds/${round.id}` : marketPath(market)}/contours.geojson`, query) : { features: NONE }),
    [isWanted, query.bbox, query.site, round?.state],
    round?.state === 'published' ? [] : ['sites', 'leases'],
  );
  // The last ones stay while the next are on their way.
  Object.assign(last, { shown, features: data?.features ?? last.features ?? NONE });

  const bySite = useMemo(() => {
    const found = new Map();
    const add = (outline) => (found.get(outline.of) ?? found.set(outline.of, []).get(outline.of)).push(outline);
    const inForce = new Map(marks.filter(({ of }) => !of.transmitters).map(({ of }) => [of.id, of]));
    for (const { geometry, properties: { site, contour } } of last.features) {
      if (inForce.has(site) && geometry?.type.endsWith('Polygon')) {
        marksOf(inForce.get(site), geometry, layout.plane).forEach((outline) => add(Object.assign(outline, { kind: contour })));
      }
    }
    for (const mark of marks) {
      const radiiOf = (kind) => mark.of.transmitters?.[mark.index][`${kind}Meters`];
      KINDS.filter(radiiOf).forEach((kind) => add(outlineFrom(mark, kind, radiiOf(kind), layout.plane)));
    }
    return found;
  }, [marks, last.features]);
  return { bySite, isCrowded: !shown, exist: all.length > 0 };
}

/** Each entry also hides or shows its kind. hidden is a list of kinds. */
export function contourLegend({ exist, isCrowded }, hidden, setHidden) {
  const toggle = (kind) => setHidden(hidden.includes(kind) ? hidden.filter((each) => each !== kind) : [...hidden, kind]);
  return exist && h('span.contour-legend', isCrowded ? 'Zoom in to see contours' : KINDS.map((kind) => h(
    'button.quiet',
    { type: 'button', class: kind, 'aria-label': `${sentence(kind)} contours`, 'aria-pressed': !hidden.includes(kind), title: `Show or hide the ${kind} contours`, onClick: () => toggle(kind) },
    sentence(kind),
  )));
}
