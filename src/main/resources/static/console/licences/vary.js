// A site under lease moves or changes its power only by a variation, which its editor asks for in place of a plain change.

import { get, post, segment, send } from '../core/api.js';
import { h } from '../core/dom.js';
import { warningsIn } from '../core/errors.js';
import { useLoad } from '../core/load.js';
import { go } from '../core/route.js';
import { notes } from '../parts/bits.js';
import { notify } from '../parts/notices.js';
import { definitionIn, definitionOf } from '../parts/site-fields.js';
import { sellsLots } from '../rules/words.js';

const FREE_FIELDS = ['maxChannels', 'allowedChannels', 'barredChannels', 'network'];
const CONTOURS = ['serviceMeters', 'interferenceMeters'];

function footprintOf({ indoor, ...definition }, market) {
  const ignored = [...FREE_FIELDS, ...(market.propagation ? CONTOURS : [])];
  const inOrder = (value) => Object.fromEntries(Object.entries(value).sort(([a], [b]) => a.localeCompare(b)));
  return JSON.stringify(definition, (name, value) => (ignored.includes(name) ? undefined : value?.constructor === Object ? inOrder(value) : value));
}

function question(name, trial) {
  const isGranted = trial.decision === 'granted';
  const why = trial.growth.length > 0 ? `Beyond what its leases were granted for, it asks for ${new Intl.ListFormat('en').format(trial.growth)}. So` : 'In this market';
  return {
    title: `Vary the leases of “${name}”?`,
    text: `The change harms no other lease and no zone. ${isGranted ? 'It comes into force at once, and enters each lease’s history.' : `${why} the regulator must approve it. Until then the site stays as it is.`}`,
    fields: () => notes(warningsIn(trial)),
    verb: isGranted ? 'Vary' : 'Ask for approval',
  };
}

/** Gives { hint, edit }: a note for the editor's form, and more options for its useEdit. onSaved is the editor's own. */
export function useVariation(market, path, held, onSaved) {
  const here = held && `${path}/sites/${segment(held.id)}`;
  const isLeased = useLoad(async () => Boolean(held?.approved) && (await get(`${here}/channels`)).held.length > 0, [here], ['leases']).data;
  const after = (change, site) => ({ ...definitionOf(site), ...change });
  const varies = (change, site) => isLeased && footprintOf(after(change, site), market) !== footprintOf(definitionIn(site), market);
  return {
    hint: isLeased && h('p.muted', sellsLots(market)
      ? 'It holds a lease, which moves with it. Another lot needs the regulator’s approval, and must harm no other lease and no zone.'
      : 'It holds a lease. A change of its place, reach or power is granted only if it harms no other lease and no zone.'),
    edit: {
      confirm: async (change, site) => varies(change, site) && question(site.id, await post(`${here}/variations`, after(change, site), { dryRun: true })),
      sendInstead: (change, site, conditions) => varies(change, site)
        && send('POST', `${here}/variations`, after(change, site), {}, conditions).then(({ decision, site: proposal }) => ({ ...site, proposal, decision })),
      onSaved(answer) {
        if (!answer.decision) {
          return onSaved(answer);
        }
        notify(answer.decision === 'granted' ? 'The variation is granted.' : 'The variation awaits the regulator’s approval.');
        go(`${path}/sites`, { site: answer.id });
        return answer;
      },
    },
  };
}
