// A table of transfers, with the steps that the reader may take.

import { post } from '../core/api.js';
import { h } from '../core/dom.js';
import { useSession } from '../core/session.js';
import { period, time } from '../core/time.js';
import { channelsInWords, joined, sentence } from '../core/words.js';
import { actions, button, link } from '../parts/bits.js';
import { ask, askWhy } from '../parts/dialog.js';
import { Table } from '../parts/table.js';
import { isOpen, stateBadge } from './words.js';

export const waitsFor = ({ me, isRegulator }, { state, buyerId }) => (isRegulator ? state === 'accepted' : state === 'offered' && buyerId === me.id);

function stepsOf(transfer, session) {
  const { me, isRegulator, nameOf } = session;
  const { id, site, sellerId, buyerId } = transfer;
  const [seller, buyer] = [nameOf(sellerId), nameOf(buyerId)];
  const what = `${channelsInWords(transfer.channels)} at “${site}”, ${period(transfer.leaseStartsAt, transfer.leaseEndsAt)}`;
  const step = (name, kind, { label = name, ...question }) => button(label, () => ask({ ...question, danger: kind === 'danger', send: () => post(`/transfers/${id}/${name.toLowerCase()}`) }), `small ${kind}`);
  const reject = () => askWhy({
    title: 'Reject the transfer?', text: `The lease stays with ${seller}.`, verb: 'Reject transfer', send: (reason) => post(`/transfers/${id}/reject`, { reason }),
  });
  return actions(
    waitsFor(session, transfer) && (isRegulator
      ? step('Approve', 'primary', { title: 'Approve the transfer?', text: `${buyer} takes over ${what}, from ${seller}, and gets a copy of the site. This cannot be undone.`, verb: 'Approve transfer', done: 'The lease is transferred.' })
      : step('Accept', 'primary', { title: `Accept the lease from ${seller}?`, text: `Once the regulator approves, you hold ${what}. You get a copy of the site, which counts toward your limits. If the lease changes before then, the offer is void.`, verb: 'Accept lease' })),
    isRegulator && button('Reject', reject, 'small danger'),
    buyerId === me.id && step('Decline', 'danger', { title: 'Decline the offer?', text: `The lease stays with ${seller}.`, verb: 'Decline offer' }),
    sellerId === me.id && step('Cancel', 'danger', { label: 'Take back', title: `Take back your offer to ${buyer}?`, text: 'The lease stays yours.', verb: 'Take offer back' }),
  );
}

const remarkOn = ({ state, reason, newSite }) => ({
  void: 'The lease changed or ended.', rejected: reason, approved: `The buyer’s site is “${newSite}”.`,
}[state]);

/** On a lease's own page, ofOneLease leaves out what that page says. */
export function TransferTable({ rows, ofOneLease }) {
  const session = useSession();
  const { nameOf, isBroker, isRegulator } = session;
  return h(Table, {
    rows,
    noun: 'transfer',
    stacked: true,
    columns: [
      !ofOneLease && {
        title: 'Lease',
        value: (row) => joined(row.site, nameOf(row.marketId)),
        show: (row) => [link(`/leases/${row.leaseId}`, row.site), h('small.remark', nameOf(row.marketId))],
      },
      !ofOneLease && {
        title: 'Channels',
        sort: (row) => row.channels.length,
        show: (row) => [sentence(channelsInWords(row.channels)), h('small.remark', period(row.leaseStartsAt, row.leaseEndsAt))],
      },
      !ofOneLease && { title: 'Seller', value: (row) => nameOf(row.sellerId), class: 'labelled' },
      { title: 'Buyer', value: (row) => nameOf(row.buyerId), class: 'labelled' },
      { title: 'Offered', sort: (row) => Date.parse(row.offeredAt), show: (row) => time(row.offeredAt), minor: true, class: 'nowrap' },
      { title: 'State', value: (row) => row.state, show: (row) => [stateBadge(row), remarkOn(row) && h('small.remark', remarkOn(row))] },
      (isBroker || isRegulator) && rows.some(isOpen) && { title: '', show: (row) => isOpen(row) && stepsOf(row, session), numeric: true },
    ],
  });
}
