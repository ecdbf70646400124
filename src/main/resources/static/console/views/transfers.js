// Leases that are changing hands, in all markets: first those that wait for the reader.

import { list } from '../core/api.js';
import { Fragment, h } from '../core/dom.js';
import { useAlarm, useLoad } from '../core/load.js';
import { useSession } from '../core/session.js';
import { TransferTable, waitsFor } from '../leases/transfers.js';
import { isOpen } from '../leases/words.js';
import { Title, card, empty, loaded } from '../parts/bits.js';

export function Transfers() {
  const session = useSession();
  const transfers = useLoad(async () => (await list('/transfers')).reverse(), [], ['leases']);
  useAlarm('leases', transfers, (all) => all.filter(isOpen).map((transfer) => transfer.leaseEndsAt));
  const part = (title, rows) => rows.length > 0 && card(title, h(TransferTable, { key: title, rows }));
  return h(Fragment, h(Title, { text: 'Transfers' }), loaded(transfers, (all) => (all.length === 0
    ? empty(session.isBroker ? 'No lease has been offered to you, or by you. To sell one, open it under a market’s Leases.' : 'No broker has offered a lease to another.')
    : [
      part('Waiting for you', all.filter((transfer) => waitsFor(session, transfer))),
      part('Waiting for others', all.filter((transfer) => isOpen(transfer) && !waitsFor(session, transfer))),
      part('Earlier transfers', all.filter((transfer) => !isOpen(transfer))),
    ])));
}
