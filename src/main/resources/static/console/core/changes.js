// Tells the views which of their data has changed: by an event of the feed, or by a request of this page.
// An event or a route that is not known here has every view load again, so a new kind of change leaves none stale.

const listeners = new Set();

export function onChange(listener) {
  listeners.add(listener);
  return () => listeners.delete(listener);
}

/** Without a market it concerns all. */
export function announce(topics, marketId) {
  listeners.forEach((listener) => listener(topics, marketId));
}

/** After a change whose fate is unknown. What each view has loaded counts as unsure until it has loaded again. */
export const doubt = () => announce(['everything', 'doubt']);

// In both lists, the first that matches counts.
const BY_EVENT = [
  [/^bids-/, ['rounds', 'bids']],
  [/^market-/, ['markets', 'schedule']],
  [/^channels-/, ['markets']],
  [/^(lease-varied|variation-requested)$/, ['sites', 'leases']],
  [/^lease-transferred$/, ['sites', 'leases', 'markets']],
  [/^sites-removed$/, ['sites', 'bids', 'leases']],
  [/^(sites|contours)-/, ['sites']],
  [/^zones?-/, ['zones', 'leases']],
  [/^schedule-/, ['schedule']],
  [/^(lease|transfer)-/, ['leases']],
  [/^((brokers|accounts)-edited|suspended|reinstated)$/, ['accounts']],
  [/^(payment|refund|correction)-/, ['ledger', 'credit']],
  [/^(credit|earmark)-/, ['credit']],
  [/^published$/, ['rounds', 'schedule', 'leases', 'ledger', 'credit']],
  [/^(opened|cancelled)$/, ['rounds', 'schedule', 'credit']],
  [/^(scheduled|extended|closed|failed|retried)$/, ['rounds', 'schedule']],
  [/./, ['everything']],
];

// The feed brings the rest, but a page must show its own work even while that is down.
const BY_ROUTE = [
  [/-previews$|\/contours\/preview$|^\/comparisons/, []],
  [/^\/(rounds\/[^/]+\/bids|markets\/[^/]+\/standing-bids)/, ['bids']],
  [/^\/transfers\/[^/]+\/approve$/, ['leases', 'sites']],
  [/^\/(rounds\/[^/]+\/leases|leases\/[^/]+\/(surrender|withdraw|transfers)|transfers\/)/, ['leases']],
  [/^\/markets\/[^/]+\/(leases|approvals|sites\/[^/]+\/variations)$/, ['sites', 'leases']],
  [/^\/markets\/[^/]+\/(sites|rejections)/, ['sites']],
  [/^\/markets\/[^/]+\/zone(s|-removals)/, ['zones']],
  [/^\/accounts\/[^/]+\/(payments|refunds|corrections)$/, ['ledger', 'credit']],
  [/^\/(accounts\/[^/]+\/credit|(rounds|markets)\/[^/]+\/earmark)$/, ['credit']],
  [/^\/markets\/[^/]+\/terrain/, ['markets']],
  [/^\/markets\/[^/]+\/schedule/, ['schedule']],
  [/\/rounds$|^\/rounds\/[^/]+\/(extend|close|retry|cancel)$/, ['rounds']],
  [/^\/markets(\/[^/]+(\/(archive|restore|conflicts))?)?$/, ['markets']],
  [/^\/(brokers|observers|auditors|regulators|keys)|^\/accounts\/[^/]+(\/(keys|suspend|reinstate))?$/, ['accounts']],
  [/./, ['everything']],
];

const topicsIn = (table, name) => table.find(([pattern]) => pattern.test(name))[1];

export const topicsOfEvent = (type) => [...topicsIn(BY_EVENT, type), 'log'];
export const topicsOfRoute = (path) => topicsIn(BY_ROUTE, path);
