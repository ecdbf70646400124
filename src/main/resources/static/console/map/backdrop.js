// What is already in a market, for drawing something new against.

import { get, list } from '../core/api.js';
import { useLoad } from '../core/load.js';
import { fromFeature } from './layout.js';

const BLANK = { sites: [], zones: [] };

export const useBackdrop = (path) => useScene(path).data ?? BLANK;

export function useScene(path) {
  return useLoad(async () => {
    const [{ features }, zones] = await Promise.all([get(`${path}/sites.geojson`, { planar: true }), list(`${path}/zones`)]);
    return { sites: features.map(fromFeature), zones };
  }, [path], ['sites', 'zones', 'markets']);
}
