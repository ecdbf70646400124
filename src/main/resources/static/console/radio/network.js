// The name by which a broker's sites share their channels.

import { field } from '../parts/form.js';
import { takesNetworks } from './models.js';

const HINT = 'Optional. Your sites in one network never exclude each other.';

/** It suggests the networks of these sites. */
export function networkField(market, ownSites, label = 'Network') {
  return takesNetworks(market) && field('network', label, { hint: HINT, suggestions: [...new Set(ownSites.map((site) => site.network).filter(Boolean))] });
}

export const networkColumn = (sites) => sites.some((site) => site.network) && { title: 'Network', value: (site) => site.network, minor: true };
