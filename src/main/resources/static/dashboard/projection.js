// Lays sites and zones on a plane whose y axis points down, as a canvas's does.

import { channelsOf } from './channels.js';

const EARTH_RADIUS = 6378137;
const RADIANS = Math.PI / 180;

export function project(features, zones) {
  const placed = features.filter((site) => site.geometry);
  const planar = placed.some((site) => site.properties.x !== undefined);
  const view = planar ? flat : mercator(placed.map((site) => pathsOf(site.geometry)[0][0]));
  const sites = placed.map(({ geometry, properties }) => {
    const ends = pathsOf(geometry).flat();
    const [x, y] = view.place(ends[0]);
    const receiver = ends.length > 1 ? view.place(ends.at(-1)) : null;
    return { x, y, receiver, radius: (properties.rangeMeters ?? 0) * view.stretch(y), onAir: channelsOf(properties), properties };
  });
  const outlines = (planar ? [] : zones).flatMap((zone) => partsOf(zone.geometry).map((part) => {
    const paths = pathsOf(part).map(view.trace);
    return { ...zone, paths, solid: part.type.endsWith('Polygon'), radius: zone.radiusMeters * view.stretch(paths[0][0][1]) };
  }));
  return { sites, zones: outlines, stretch: view.stretch };
}

const flat = { place: ([x, y]) => [x, -y], stretch: () => 1 };

// Mercator keeps ranges round. It is centred on the sites, so a market on the antimeridian stays in one piece.
function mercator(positions) {
  const middle = Math.atan2(
    d3.sum(positions, ([lon]) => Math.sin(lon * RADIANS)),
    d3.sum(positions, ([lon]) => Math.cos(lon * RADIANS)),
  ) / RADIANS;
  const nearest = (lon, other) => lon - 360 * Math.round((lon - other) / 360);
  const toPlane = (lon, lat) => [
    EARTH_RADIUS * (lon - middle) * RADIANS,
    -EARTH_RADIUS * Math.asinh(Math.tan(Math.max(-89, Math.min(89, lat)) * RADIANS)),
  ];
  return {
    place: ([lon, lat]) => toPlane(nearest(lon, middle), lat),
    trace(path) {
      let last = middle;
      return path.map(([lon, lat]) => {
        last = nearest(lon, last);
        return toPlane(last, lat);
      });
    },
    stretch: (y) => Math.cosh(y / EARTH_RADIUS),
  };
}

const partsOf = (geometry) => geometry.geometries?.flatMap(partsOf) ?? [geometry];

function pathsOf({ type, coordinates }) {
  return {
    Point: () => [[coordinates]],
    MultiPoint: () => coordinates.map((point) => [point]),
    LineString: () => [coordinates],
    MultiPolygon: () => coordinates.flat(),
  }[type]?.() ?? coordinates;
}
