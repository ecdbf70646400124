// What the operator has set: { tileUrl, tileAttribution, currencyDecimals }.

import { Fault } from './api.js';

export const settings = {};

export async function loadSettings() {
  if (!settings.currencyDecimals) {
    Object.assign(settings, await fetch('console/settings.json').then((response) => response.json()).catch(() => {
      throw new Fault('The service is out of reach.', 0);
    }));
  }
}
