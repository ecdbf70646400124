// Tells the views which of their data has changed: by an event of the feed, or by a request of this page.

const listeners = new Set();

export function onChange(listener) {
  listeners.add(listener);
  return () => listeners.delete(listener);
}

/** Without a market it concerns all. */
export function announce(topics, marketId) {
  listeners.forEach((listener) => listener(topics, marketId));
}

const BY_EVENT = [
  [/^database-restored$/, ['everything']],
  [/^bids-/, ['rounds', 'bids']],
  [/^market-/, ['markets', 'schedule']],
  [/^sites-/, ['sites']],
  [/^sites-removed$/, ['bids', 'leases']],
  [/^zones-/, ['zones']],
  [/^schedule-/, ['schedule']],
  [/^lease-|^published$/, ['leases']],
  [/^(brokers-edited|suspended|reinstated)$/, ['accounts']],
  [/^(scheduled|opened|extended|closed|published|failed|retried|cancelled)$/, ['rounds', 'schedule']],
  [/./, ['log']],
];

// The first that matches counts. The feed brings the rest, but a page must show its own work even while that is down.
const BY_ROUTE = [
  [/-previews$|^\/comparisons/, []],
  [/^\/(rounds\/[^/]+\/bids|markets\/[^/]+\/standing-bids)/, ['bids']],
  [/^\/rounds\/[^/]+\/leases/, ['leases']],
  [/^\/markets\/[^/]+\/(sites|approvals|rejections)/, ['sites']],
  [/^\/markets\/[^/]+\/zones/, ['zones']],
  [/^\/markets\/[^/]+\/schedule/, ['schedule']],
  [/\/rounds/, ['rounds']],
  [/^\/markets/, ['markets']],
  [/./, ['accounts']],
];

export const topicsOfEvent = (type) => BY_EVENT.filter(([types]) => types.test(type)).flatMap(([, topics]) => topics);
export const topicsOfRoute = (path) => BY_ROUTE.find(([paths]) => paths.test(path))[1];
