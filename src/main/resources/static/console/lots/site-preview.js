// The lots that a file of sites names, before it is saved.

import { Fragment, h, useMemo } from '../core/dom.js';
import { count } from '../core/words.js';
import { SiteMap } from '../map/map.js';
import { card, loaded } from '../parts/bits.js';
import { Table } from '../parts/table.js';
import { useLots } from './shapes.js';

export function SitesOnLots({ market, path, sites }) {
  const filled = useMemo(() => new Set(sites?.map((site) => site.lot)), [sites]);
  return h(
    Fragment,
    loaded(useLots(path), (lots) => h(SiteMap, { market, sites: lots, filled, caption: sites && `Blue: the ${count(filled.size, 'lot')} that the file names` })),
    sites && card(null, h(Table, {
      rows: sites, noun: 'site', pageSize: 5, columns: [{ title: 'Site', value: (site) => site.id }, { title: 'Lot', value: (site) => site.lot }],
    })),
  );
}
