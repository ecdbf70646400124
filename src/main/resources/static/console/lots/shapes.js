// A market's lots, in the form that the map draws.

import { get } from '../core/api.js';
import { useLoad } from '../core/load.js';

/** Gives what useLoad does. Each lot is { id, name, reservePerChannel, squareKm, geometry }. */
export const useLots = (path) => useLoad(
  async () => (await get(`${path}/lots.geojson`)).features.map(({ geometry, properties }) => ({ ...properties, geometry, isLot: true })),
  [path],
  ['markets'],
);

export const lotName = ({ id, name }) => (name ? `${name} (${id})` : id);
