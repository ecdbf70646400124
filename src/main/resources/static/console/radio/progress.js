// Contours are worked out in the background. This says how far that has got, for a market and for one site.

import { get } from '../core/api.js';
import { Fragment, h } from '../core/dom.js';
import { wordedReason } from '../core/errors.js';
import { usePolled } from '../core/load.js';
import { useSession } from '../core/session.js';
import { count, sentence, whole } from '../core/words.js';
import { badge } from '../parts/bits.js';

const bar = (text, { sites, done }) => h('p.progress', text, h('progress', { max: sites, value: done, 'aria-label': text }), h('small', `${whole(done)} of ${count(sites, 'site')}`));

/** With showsRefusal, it also says why the latest change of the settings or the terrain was refused. */
export function ContourProgress({ path, showsRefusal }) {
  const { me, nameOf } = useSession();
  const { uploads = [], update, refusal } = usePolled(() => get(`${path}/contours`), [path], ['sites', 'markets'], ({ state }) => state === 'working').data ?? {};
  const shown = uploads.filter(({ brokerId }) => me.role !== 'broker' || brokerId === me.id);
  return h(
    Fragment,
    (update || shown.length > 0) && h(
      'div.card.callout.working',
      update && bar('Working out contours anew. The old ones hold until all are ready.', update),
      shown.map((upload) => bar(upload.brokerId === me.id ? 'Working out your contours.' : `Working out the contours of ${nameOf(upload.brokerId)}.`, upload)),
    ),
    showsRefusal && refusal && h('p.alert', { role: 'alert' }, wordedReason(refusal)),
  );
}

const STATES = {
  ready: ['won', 'contours ready'],
  updating: ['open', 'contours updating'],
  pending: ['pending', 'awaits contours'],
  refused: ['failed', 'refused'],
};

export const contourBadge = ({ state }) => badge(...STATES[state]);

/** For a site that has no definition in force: its status and the reason, if its contours are what it lacks. */
export function whyUnready(contours) {
  return {
    pending: () => ['awaits contours', 'It can bid once they are worked out.'],
    refused: () => ['refused', `${wordedReason(contours.reason)} Change it or retire it under Sites.`],
  }[contours?.state]?.();
}

/** The state of a site's contours, and what the service found as it worked them out. */
export function contourState(contours) {
  const { state, reason, note, proposalNote } = contours;
  return h(
    Fragment,
    h('p', contourBadge(contours), state === 'updating' && h('small', ' These hold until the market’s new ones are all ready.')),
    reason && h('p.alert', wordedReason(reason)),
    note && h('small.caution', sentence(note)),
    proposalNote && proposalNote !== note && h('small.caution', `As it is proposed: ${proposalNote}`),
  );
}
