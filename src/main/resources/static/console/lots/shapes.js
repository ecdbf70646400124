// A market's lots, in the form that the map draws.

import { get } from '../core/api.js';
import { useMemo } from '../core/dom.js';
import { useLoad } from '../core/load.js';
import { marketPath } from '../core/route.js';
import { sellsLots } from '../rules/words.js';

export const loadLots = async (path) => (await get(`${path}/lots.geojson`)).features.map(({ geometry, properties }) => ({ ...properties, geometry, isLot: true }));

/** Gives what useLoad does. Each lot is { id, name, reservePerChannel, squareKm, geometry }. */
export const useLots = (path) => useLoad(() => loadLots(path), [path], ['markets']);

/** The sites for a map, over the market's lots if it has any. */
export function useLotsUnder(market, sites) {
  const lots = useLoad(() => (sellsLots(market) ? loadLots(marketPath(market)) : undefined), [market.id], ['markets']).data;
  return useMemo(() => (lots && sites ? [...lots, ...sites] : sites), [lots, sites]);
}

/** The lot that a site is on, or waits to be approved for. */
export const lotOf = (site) => site.lot ?? site.proposal?.lot;

export const lotName = ({ id, name }) => (name ? `${name} (${id})` : id);
