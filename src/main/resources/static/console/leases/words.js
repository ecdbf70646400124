// The words for a lease's state, its history and its transfers.

import { time } from '../core/time.js';
import { channelsInWords, fieldName, sentence } from '../core/words.js';
import { badge } from '../parts/bits.js';

const STATUSES = {
  upcoming: ['open', 'starts later'],
  active: ['won', 'in force'],
  returned: ['ended', 'given back'],
  withdrawn: ['failed'],
  removed: ['failed'],
  lapsed: ['failed'],
};

const STATES = {
  offered: ['open'],
  accepted: ['pending', 'awaits approval'],
  approved: ['won'],
  rejected: ['failed'],
};

const badgeFrom = (table, name) => badge(table[name]?.[0] ?? 'ended', table[name]?.[1] ?? name);

export const isLive = ({ status }) => ['upcoming', 'active'].includes(status);
export const isOpen = ({ state }) => ['offered', 'accepted'].includes(state);
export const statusBadge = ({ status }) => badgeFrom(STATUSES, status);
export const stateBadge = ({ state }) => badgeFrom(STATES, state);

/** One step of a lease's history. The last step of a lease that has ended took all the channels that were left. */
export function stepInWords(step, nameOf, endsLease) {
  const { kind, site, brokerId, channels = [], fromSite, fromBrokerId, toBrokerId, dueAt } = step;
  const [holder, buyer, held] = [nameOf(brokerId), nameOf(toBrokerId), channelsInWords(channels)];
  const ending = endsLease ? ', which ended the lease' : '';
  return `${{
    awarded: `${holder} won ${held} for “${site}”`,
    imported: `The regulator entered it as an existing licence of ${holder}, on ${held}`,
    'payment-warning': `${holder} was warned that it lapses on ${time(dueAt)} unless it is paid`,
    surrendered: `${holder} gave up ${held}${ending}`,
    withdrawn: `The regulator withdrew ${held}${ending}`,
    varied: `The site “${site}” was varied`,
    'transfer-offered': `${holder} offered it to ${buyer}`,
    'transfer-accepted': `${buyer} accepted the offer`,
    'transfer-declined': `${buyer} declined the offer`,
    'transfer-cancelled': `${holder} took back its offer to ${buyer}`,
    'transfer-rejected': `The regulator rejected the transfer to ${buyer}`,
    transferred: `It passed from ${nameOf(fromBrokerId)} to ${holder}, whose site “${site}” is a copy of “${fromSite}”`,
    returned: `${holder} gave it back`,
    removed: 'The regulator removed it',
    lapsed: 'It lapsed',
  }[kind] ?? sentence(kind)}.`;
}

/** A variation's remark starts with the service's list of the fields that changed. Any other is a user's own text. */
export const remarkOn = ({ kind, reason }) => (kind === 'varied' ? reason?.replace(/^[^.]*/, (list) => list.replace(/\w+/g, fieldName)) : reason);
