// Bids that are typed but not submitted. They outlast a change of view, and are kept nowhere but in memory.

import { store } from '../core/dom.js';

const byRoute = new Map();

/** A store of a Map from a site's id to its draft. */
export function draftsFor(route) {
  if (!byRoute.has(route)) {
    byRoute.set(route, store(new Map()));
  }
  return byRoute.get(route);
}

export const unsentCount = () => [...byRoute.values()].reduce((total, drafts) => total + drafts.get().size, 0);
