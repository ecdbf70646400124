// The questions before a lease loses channels or is offered. Each names the revision on show, so it cannot act on a later one.

import { post } from '../core/api.js';
import { h } from '../core/dom.js';
import { Mistake, channels, oneLine } from '../core/parse.js';
import { period } from '../core/time.js';
import { channelList, channelsInWords } from '../core/words.js';
import { ask, reasonField } from '../parts/dialog.js';
import { field, readForm } from '../parts/form.js';

function heldBy(lease) {
  return (text) => {
    const named = channels(text);
    if (!named.every((channel) => lease.channels.includes(channel))) {
      throw new Mistake(`The lease has only ${channelsInWords(lease.channels)}.`);
    }
    return [...new Set(named)];
  };
}

function channelFields(lease, form) {
  const lost = readForm(form, (read) => read('channels', heldBy(lease)), true);
  const left = lost && lease.channels.filter((channel) => !lost.includes(channel));
  return [
    field('channels', 'Channels', { hint: `Some or all of ${channelList(lease.channels)}.` }),
    left && h('p', { class: left.length === 0 && 'caution', 'aria-live': 'polite' }, left.length === 0 ? 'That is all of them, so the lease ends.' : `The lease keeps ${channelsInWords(left)}.`),
  ];
}

export const askToSurrender = (lease) => ask({
  title: `Give up channels of “${lease.site}”?`,
  text: 'Later rounds may sell them there. The payment stands, and this cannot be undone.',
  verb: 'Give them up',
  danger: true,
  fields: (form) => channelFields(lease, form),
  build: (read) => ({ channels: read.required('channels', heldBy(lease)), revision: lease.revision }),
  send: (body) => post(`/leases/${lease.id}/surrender`, body),
});

export const askToWithdraw = (lease) => ask({
  title: `Withdraw channels from “${lease.site}”?`,
  text: 'Later rounds may sell them there. The payment stands, and this cannot be undone.',
  verb: 'Withdraw them',
  danger: true,
  fields: (form) => [channelFields(lease, form), reasonField()],
  build: (read) => ({ channels: read.required('channels', heldBy(lease)), reason: read.required('reason', oneLine), revision: lease.revision }),
  send: (body) => post(`/leases/${lease.id}/withdraw`, body),
});

/** The buyers are pairs of an id and a name. */
export const askToOffer = (lease, buyers) => ask({
  title: `Offer the lease of “${lease.site}”?`,
  text: `Once the buyer has accepted and the regulator has approved, the buyer holds ${channelsInWords(lease.channels)}, ${period(lease.leaseStartsAt, lease.leaseEndsAt)}, at a copy of the site. You keep the site, its bids and its other leases. Settle the price between you.`,
  verb: 'Make offer',
  fields: () => [
    lease.paid === false && h('p.caution', 'It is unpaid, and can be offered only once the regulator has booked your payment.'),
    field('to', 'Buyer', { options: [['', 'Choose a broker'], ...buyers] }),
  ],
  build: (read) => ({ to: read.required('to'), revision: lease.revision }),
  send: (body) => post(`/leases/${lease.id}/transfers`, body),
});
