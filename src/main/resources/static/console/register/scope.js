// What a market shows to the public: the words for it, and the field that sets it.

import { h } from '../core/dom.js';
import { link } from '../parts/bits.js';
import { field } from '../parts/form.js';

/** What the public pages reload on. */
export const TOPIC = 'public';

export const SHOWN = { none: 'Nothing', leases: 'Leases', prices: 'Leases and their prices' };

const PRICE_WARNING = 'A price reveals something of the losing bids, and is often exactly one of them. The prices of past rounds are shown too.';
const HINTS = {
  none: 'Only those with a key see anything of this market.',
  leases: 'Anyone can read who holds which channels where, and ask which leases and zones cover a point.',
  prices: h('span.caution', PRICE_WARNING),
};

export const registerField = ({ values }) => field('publicRegister', 'The public sees', { options: Object.entries(SHOWN), hint: HINTS[values.publicRegister] });

/** For the question before a change is saved. */
export const priceWarning = (scope) => scope === 'prices' && `Anyone will be able to read what each winner paid. ${PRICE_WARNING} `;

/** A pair for the facts of a market. */
export const registerFact = ({ id, publicRegister }) => ['The public sees', publicRegister === 'none' ? SHOWN.none : link(`/public/${id}`, SHOWN[publicRegister])];
