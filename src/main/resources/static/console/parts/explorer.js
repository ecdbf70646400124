// A map with its table beside it. The site that is chosen stands in the URL, and its details take the table's place.

import { h, useEffect, useMemo, useRef, useState } from '../core/dom.js';
import { go, href, route } from '../core/route.js';
import { useSession } from '../core/session.js';
import { channelList, count, distance, joined, whole } from '../core/words.js';
import { ChannelLegend } from '../map/channels.js';
import { SiteMap } from '../map/map.js';
import { networkColumn } from '../radio/network.js';
import { SiteDetails } from './site-details.js';
import { Table } from './table.js';

export const rangeOf = (site) => site.pointRangesMeters?.reduce((a, b) => Math.max(a, b)) ?? site.rangeMeters;

/** sites are drawn and rows are listed. table has further props for the Table, and more(site) further details. */
export function Explorer({ market, round, money, sites, rows = sites, zones, columns, table, legend, focus, fitKey, more }) {
  const { nameOf } = useSession();
  const { path, query } = route.use();
  const [channel, setChannel] = useState(null);
  const [related, setRelated] = useState();
  const listed = useMemo(() => (channel === null ? rows : rows.filter((site) => site.onAir?.includes(channel))), [rows, channel]);
  const selected = useMemo(() => sites.find((site) => site.id === query.site), [sites, query.site]);
  const unplaced = useMemo(() => rows.filter((site) => !site.geometry).length, [rows]);
  const hrefOf = (site) => href(path, { ...query, site });

  // The keyboard goes on where it left the table.
  const side = useRef();
  useEffect(() => () => {
    if (selected && document.activeElement.contains(side.current)) {
      [...side.current?.querySelectorAll('tbody a') ?? []].find((anchor) => anchor.textContent === selected.id)?.focus();
    }
  }, [selected?.id]);

  const describe = (site) => [
    joined(nameOf(site.brokerId), site.network && `network ${site.network}`),
    site.pointRangesMeters
      ? `${count(site.pointRangesMeters.length, site.interferenceRangeMeters === undefined ? 'mast' : 'transmitter')}, range up to ${distance(rangeOf(site))}`
      : site.rangeMeters !== undefined && `Range ${distance(site.rangeMeters)}`,
    site.interferenceRangeMeters !== undefined && `Interferes up to ${distance(site.interferenceRangeMeters)}`,
    site.pending && 'Awaits approval',
    site.channels?.length > 0 && `Won ${channelList(site.channels)}`,
    site.held?.length > 0 && `Holds a lease on ${channelList(site.held)}`,
    site.barred?.length > 0 && `Barred from ${channelList(site.barred)}`,
    site.value !== undefined && `Value ${money.show(site.value)}, pays ${money.show(site.payment)}`,
  ];

  return h(
    'div.explorer',
    h(
      'div.stack',
      h(SiteMap, {
        // A round has no record of the region that its market had then.
        market: round?.closedAt ? { ...market, siteLimits: undefined } : market,
        round, sites, zones, channel, related, describe, focus, fitKey,
        selected: selected?.id,
        onSelect: (site) => go(path, { ...query, site }),
        caption: joined(count(rows.length, 'site'), unplaced > 0 && `${whole(unplaced)} without a position`, zones.length > 0 && count(zones.length, 'zone'), legend),
      }),
      h(ChannelLegend, { market, sites, channel, onChannel: setChannel }),
    ),
    h(
      'section.card',
      { ref: side },
      selected && h(SiteDetails, { key: selected.id, market, round, money, site: selected, hrefOf, onNeighbours: setRelated }, more?.(selected)),
      h('div', { hidden: Boolean(selected) }, h(Table, {
        rows: listed,
        noun: 'site',
        searchable: true,
        columns: [
          { title: 'Site', value: (site) => site.id, show: (site) => h('a', { href: hrefOf(site.id) }, site.id) },
          { title: 'Broker', value: (site) => nameOf(site.brokerId), minor: true },
          rows.some((site) => site.lot) && { title: 'Lot', value: (site) => site.lot },
          networkColumn(rows),
          ...columns,
        ],
        ...table,
      })),
    ),
  );
}
