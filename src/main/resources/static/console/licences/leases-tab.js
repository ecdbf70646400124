// A market's leases, with the conflicts among them and the way to import more.

import { h } from '../core/dom.js';
import { useSession } from '../core/session.js';
import { linkButton } from '../parts/bits.js';
import { Leases } from '../views/leases.js';
import { LeaseConflicts } from './conflicts.js';

export function LeasesTab(props) {
  const { isRegulator } = useSession();
  return h(
    'div.stack',
    isRegulator && !props.market.archivedAt && h('div.actions', linkButton(`${props.path}/leases/import`, 'Import licences')),
    h(LeaseConflicts, props),
    h(Leases, props),
  );
}
