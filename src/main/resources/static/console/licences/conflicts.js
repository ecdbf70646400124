// The conflicts among a market's leases, as an import would bring them and as they stand.

import { get } from '../core/api.js';
import { h } from '../core/dom.js';
import { useLoad } from '../core/load.js';
import { useSession } from '../core/session.js';
import { channelList, whole } from '../core/words.js';
import { card, link, loaded } from '../parts/bits.js';
import { Table } from '../parts/table.js';

const MOST_SHOWN = 1000;

const inWords = ({ site, channels }) => `${site} (${channelList(channels)})`;
const party = (lease) => (lease.id ? link(`/leases/${lease.id}`, inWords(lease)) : inWords(lease));
const kindOf = ({ kind, otherCount }) => (kind === 'cap' ? 'Over the cap' : otherCount > 0 ? 'Interference' : 'Too weak to be heard');

export const conflictTable = (conflicts) => h(Table, {
  rows: conflicts.map((conflict, id) => ({ ...conflict, id })),
  noun: 'conflict',
  columns: [
    { title: 'Site and channels', value: ({ lease }) => inWords(lease), show: ({ lease }) => party(lease) },
    { title: 'Conflict', value: kindOf },
    {
      title: 'With',
      value: ({ others }) => others.map(inWords).join(', '),
      show: ({ others, otherCount }) => h('span', others.map((other, at) => [at > 0 && ', ', party(other)]), otherCount > others.length && ` and ${whole(otherCount - others.length)} more`),
    },
  ],
});

export function LeaseConflicts({ path }) {
  const { me, isBroker } = useSession();
  const found = useLoad(() => get(`${path}/lease-conflicts`, { broker: isBroker ? me.id : undefined, limit: MOST_SHOWN }), [], ['leases', 'markets', 'accounts']);
  return (found.fault || found.data?.items.length > 0) && loaded(found, ({ items, next }) => card(
    'Conflicts among leases',
    h('p.muted', `All of these leases stand, and later rounds protect each of them.${next ? ` Only the first ${whole(MOST_SHOWN)} conflicts are listed.` : ''}`),
    conflictTable(items),
  ));
}
