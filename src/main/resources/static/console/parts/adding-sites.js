// The ways in which a broker gets sites in a market.

import { marketPath } from '../core/route.js';
import { sellsLots } from '../rules/words.js';
import { linkButton } from './bits.js';

/** With a round, the lots are shown with its reserves. */
export function waysToAddSites(market, round) {
  const path = marketPath(market);
  return sellsLots(market)
    ? [linkButton(`${path}/lots`, 'Pick lots', 'primary', { round: round?.id }), linkButton(`${path}/sites/import`, 'Import a file')]
    : [linkButton(`${path}/sites/import`, 'Import a file', 'primary'), linkButton(`${path}/sites/edit`, 'Place a site')];
}
