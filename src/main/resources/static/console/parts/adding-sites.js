// The ways in which a broker gets sites in a market.

import { go, marketPath } from '../core/route.js';
import { sellsLots } from '../rules/words.js';
import { linkButton } from './bits.js';
import { notify } from './notices.js';

/** With a round, the lots are shown with its reserves. */
export function waysToAddSites(market, round) {
  const path = marketPath(market);
  return sellsLots(market)
    ? [linkButton(`${path}/lots`, 'Pick lots', 'primary', { round: round?.id }), linkButton(`${path}/sites/import`, 'Import a file')]
    : [linkButton(`${path}/sites/import`, 'Import a file', 'primary'), linkButton(`${path}/sites/edit`, 'Place a site')];
}

/** Leaves an editor for the site that it has saved, and passes the service's answer on. */
export function showSaved(market, id, answer) {
  const waits = answer.proposal || !(answer.approved ?? !market.requiresApproval);
  notify(`The site is saved.${waits ? ' It awaits the regulator’s approval.' : ''}`);
  go(`${marketPath(market)}/sites`, { site: id.trim() });
  return answer;
}
