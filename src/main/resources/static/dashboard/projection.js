// Lays sites and zones on a plane whose y axis points down, as a canvas's does.

import { channelsOf } from './channels.js';

const EARTH_RADIUS = 6378137;
const RADIANS = Math.PI / 180;

export function project(features, zones) {
  const placed = features.filter((site) => site.geometry);
  const planar = placed.some((site) => site.properties.x !== undefined);
  const view = planar ? flat : mercator(placed.map((site) => pathsOf(site.geometry)[0][0]));
  const sites = placed.flatMap(({ geometry, properties }) => {
    const onAir = channelsOf(properties);
    return marksOf(geometry, view).map((mark, index) => {
      const radius = (properties.pointRangesMeters?.[index] ?? properties.rangeMeters ?? 0) * view.stretch(mark.y);
      return { ...mark, radius, onAir, properties };
    });
  });
  const outlines = (planar ? [] : zones).flatMap((zone) => partsOf(zone.geometry).map((part) => {
    const paths = pathsOf(part).map((path) => view.trace(path));
    return { ...zone, paths, solid: part.type.endsWith('Polygon'), radius: zone.radiusMeters * view.stretch(paths[0][0][1]) };
  }));
  return { sites, placed: placed.length, zones: outlines, stretch: view.stretch };
}

// A site has a mark for each of its masts or polygons. A mark's box is [[west, north], [east, south]], without its range.
function marksOf(geometry, view) {
  const { type, coordinates } = geometry;
  if (type.endsWith('Polygon')) {
    return (type === 'Polygon' ? [coordinates] : coordinates).map((polygon) => {
      const rings = polygon.map((ring) => view.trace(ring, true));
      const box = boxOf(rings[0]);
      return { x: (box[0][0] + box[1][0]) / 2, y: (box[0][1] + box[1][1]) / 2, box, rings };
    });
  }
  const ends = pathsOf(geometry).flat().map(view.place);
  if (type.endsWith('LineString')) {
    return [{ x: ends[0][0], y: ends[0][1], box: boxOf(ends), receiver: ends.at(-1) }];
  }
  return ends.map((end) => ({ x: end[0], y: end[1], box: [end, end] }));
}

const boxOf = (points) => d3.transpose([0, 1].map((axis) => d3.extent(points, (point) => point[axis])));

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
    // A path that is already cut at the antimeridian moves as a whole, since its edges may be of any length.
    trace(path, isCut = false) {
      const turn = isCut && nearest(path[0][0], middle) - path[0][0];
      let last = middle;
      return path.map(([lon, lat]) => {
        last = isCut ? lon + turn : nearest(lon, last);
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
