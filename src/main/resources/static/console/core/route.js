// Each view's URL is the page's fragment, so the console works under any path and behind any proxy.

import { store } from './dom.js';

function read() {
  const [path, search] = location.hash.slice(1).split('?');
  // Release 1.0.0 named a market as #ID.
  const steps = /^[\da-f-]{36}$/.test(path) ? ['markets', path, 'rounds', 'latest'] : path.split('/').filter(Boolean);
  return { steps, path: `/${steps.join('/')}`, query: Object.fromEntries(new URLSearchParams(search)) };
}

export const route = store(read());
addEventListener('hashchange', () => route.set(read()));

/** The market and the round that the URL names. Unlike route, it knows of a go() at once. */
export function placeOnShow() {
  const [first, marketId, part, roundId] = read().steps;
  return first === 'markets' ? { marketId, roundId: part === 'rounds' ? roundId : undefined } : {};
}

export function href(path, query = {}) {
  const search = `${new URLSearchParams(Object.entries(query).filter(([, value]) => value))}`;
  return `#${path}${search && `?${search}`}`;
}

export function go(path, query) {
  location.hash = href(path, query);
}

export const redirect = (path) => location.replace(href(path));
export const accountPath = (id) => `/accounts/${id}`;
export const marketPath = (market) => `/markets/${market.id}`;
export const roundPath = (round) => `/markets/${round.marketId}/rounds/${round.id}`;
