// Lays sites and zones on the plane of Leaflet's zoom 0, once, so that a frame needs only to scale them.

import { longest } from '../radio/models.js';
import { groundsOf, sitesOn } from './grounds.js';

const WORLD = 256;
const EQUATOR_METERS = 2 * Math.PI * 6378137;
const RADIANS = Math.PI / 180;

const pair = ({ lat, lon, x, y }) => [lon ?? x, lat ?? y];

/** A site's definition in the form of the service's maps. On a plane, metres stand as coordinates. */
export function shapeOf({ id, network, transmitters, area, position, sender, receiver, rangeMeters, pointRangesMeters }) {
  if (transmitters) {
    return { id, network, ...shapeOfTransmitters(transmitters) };
  }
  const anchor = position ?? sender;
  const geometry = area ?? (sender && receiver
    ? { type: 'LineString', coordinates: [pair(sender), pair(receiver)] }
    : anchor && { type: 'Point', coordinates: pair(anchor) });
  return { id, network, geometry, rangeMeters, pointRangesMeters, x: anchor?.x };
}

function shapeOfTransmitters(transmitters) {
  const points = transmitters.map(({ position }) => pair(position));
  const [service, interference] = ['serviceMeters', 'interferenceMeters'].map((name) => transmitters.map((each) => longest(each[name]) ?? 0));
  return {
    transmitters,
    x: transmitters[0].position.x,
    geometry: points.length === 1 ? { type: 'Point', coordinates: points[0] } : { type: 'MultiPoint', coordinates: points },
    ...(transmitters.some((each) => each.serviceMeters ?? each.interferenceMeters) && {
      rangeMeters: longest(service), pointRangesMeters: points.length > 1 ? service : undefined, interferenceRangeMeters: longest(interference),
    }),
  };
}

export const fromFeature = ({ geometry, properties }) => ({ id: properties.site, geometry, ...properties });

/** The sites decide. While none has a place, the market's limits do. */
export const isPlanar = (sites, market) => sites.some((site) => site.x !== undefined)
  || (market?.siteLimits?.positions === 'x-y' && !sites.some((site) => site.geometry));

/**
 * A mark is one mast, link or polygon: { of, index, x, y, west, north, east, south, radius, reach, paths, solid }. Its reach
 * is its radius, or that of an interference contour if that is longer. The grounds are the marks as they are drawn.
 */
export function layOut(sites, zones, planar) {
  const placed = sites.filter((site) => site.geometry);
  const plane = planar ? FLAT : mercator([...placed, ...zones].slice(0, 5000).map(({ geometry }) => partsOf(geometry)[0]?.paths[0][0][0] ?? 0));
  const marks = placed.flatMap((site) => marksOf(site, site.geometry, plane, (index) => site.pointRangesMeters?.[index] ?? site.rangeMeters ?? 0));
  return {
    plane,
    marks,
    grounds: groundsOf(marks),
    zones: planar ? [] : zones.flatMap((zone) => marksOf(zone, zone.geometry, plane, () => zone.radiusMeters ?? 0)),
  };
}

export const marksOf = (thing, geometry, plane, meters = () => 0) => partsOf(geometry).map((part, index) => mark(thing, index, part, meters(index), plane));

function mark(of, index, { paths, solid }, meters, plane) {
  const traced = paths.map(plane.trace);
  let [west, north, east, south] = [Infinity, Infinity, -Infinity, -Infinity];
  for (const [x, y] of traced[0]) {
    [west, north, east, south] = [Math.min(west, x), Math.min(north, y), Math.max(east, x), Math.max(south, y)];
  }
  const [x, y] = solid ? [(west + east) / 2, (north + south) / 2] : traced[0][0];
  const stretch = plane.stretch(y);
  const [radius, reach] = [meters * stretch, Math.max(meters, of.interferenceRangeMeters ?? 0) * stretch];
  return { of, index, x, y, west, north, east, south, solid, radius, reach, paths: traced[0].length > 1 ? traced : null };
}

function partsOf({ type, coordinates, geometries }) {
  switch (type) {
    case 'Point': return [{ paths: [[coordinates]] }];
    case 'MultiPoint': return coordinates.map((point) => ({ paths: [[point]] }));
    case 'LineString': return [{ paths: [coordinates] }];
    case 'MultiLineString': return coordinates.map((line) => ({ paths: [line] }));
    case 'Polygon': return [{ paths: coordinates, solid: true }];
    case 'MultiPolygon': return coordinates.map((paths) => ({ paths, solid: true }));
    default: return geometries.flatMap(partsOf);
  }
}

const FLAT = { planar: true, trace: (path) => path.map(([x, y]) => [x, -y]), stretch: () => 1 };

export const mercatorX = (lon) => WORLD * (lon / 360 + 0.5);
export const mercatorY = (lat) => WORLD * (0.5 - Math.asinh(Math.tan(Math.max(-85.05, Math.min(85.05, lat)) * RADIANS)) / (2 * Math.PI));

// Longitudes run on past 180°, so a market on the antimeridian stays in one piece.
function mercator(longitudes) {
  const sum = (part) => longitudes.reduce((total, lon) => total + part(lon * RADIANS), 0);
  const middle = Math.atan2(sum(Math.sin), sum(Math.cos)) / RADIANS;
  return {
    trace(path) {
      let [last, turn] = [middle, 0];
      return path.map(([lon, lat], index) => {
        // An edge takes the short way, unless it spans the whole map.
        if (index === 0 || Math.abs(lon + turn - last) !== 360) {
          turn = -360 * Math.round((lon - last) / 360);
        }
        last = lon + turn;
        return [mercatorX(last), mercatorY(lat)];
      });
    },
    stretch: (y) => (WORLD / EQUATOR_METERS) * Math.cosh(2 * Math.PI * (0.5 - y / WORLD)),
  };
}

/** [[west, north], [east, south]] with the ranges, or null. */
export function boundsOf(marks) {
  let [west, north, east, south] = [Infinity, Infinity, -Infinity, -Infinity];
  for (const each of marks) {
    west = Math.min(west, each.west - each.reach);
    north = Math.min(north, each.north - each.reach);
    east = Math.max(east, each.east + each.reach);
    south = Math.max(south, each.south + each.reach);
  }
  return marks.length > 0 ? [[west, north], [east, south]] : null;
}

/** The sites of one ground, or none. A mast goes before the area that it stands in, and an area too small to point into counts by its middle. */
export function sitesAt(grounds, contours, x, y, tolerance) {
  const serves = (site) => contours.get(site)?.some((outline) => outline.kind === 'service' && holds(outline, x, y)) ?? true;
  let [nearest, least, around] = [null, tolerance ** 2, null];
  for (const each of grounds) {
    const squared = (each.x - x) ** 2 + (each.y - y) ** 2;
    if (squared < least && (!each.solid || each.east - each.west < 2 * tolerance)) {
      [nearest, least] = [each, squared];
    } else if (each.solid ? holds(each, x, y) : !around && squared < each.radius ** 2 && sitesOn(each).some(serves)) {
      around = each;
    }
  }
  return nearest ? sitesOn(nearest) : around ? sitesOn(around).filter(serves) : [];
}

function holds({ west, north, east, south, paths }, x, y) {
  if (x < west || x > east || y < north || y > south) {
    return false;
  }
  let inside = false;
  for (const ring of paths) {
    for (let i = 1; i < ring.length; i++) {
      const [[x1, y1], [x2, y2]] = [ring[i - 1], ring[i]];
      inside = inside !== ((y1 > y) !== (y2 > y) && x < x1 + ((y - y1) / (y2 - y1)) * (x2 - x1));
    }
  }
  return inside;
}
