import { h } from '../core/dom.js';
import { saveRoute } from '../core/downloads.js';
import { useSession } from '../core/session.js';
import { time } from '../core/time.js';
import { Action, Title, actions, badge, card, facts, loaded, notes } from '../parts/bits.js';

const MEANINGS = {
  committed: 'The secret behind the draw is fixed by its commitment.',
  sealed: 'The bids are fixed by their Merkle root.',
  verified: 'The service rechecked the commitment, root, seed and feasibility. That is its own word: run “bandlot verify” on the audit export for an independent check.',
  faulty: 'The stored round fails its checks.',
};

export function Verification({ round, check }) {
  const { readsAsRegulator } = useSession();
  const hashes = [['Commitment', round.commitment], ['Rules', round.rulesHash], ['Sites', round.sitesHash], ['Bid root', round.bidRoot], ['Seed', round.seed], ['Signature of the outcome', round.publicationSignature]];
  const download = (part, name) => h(Action, { run: () => saveRoute(`round-${round.number}-${part}.json`, `/rounds/${round.id}/${part}`) }, name);
  return loaded(check, ({ status, checkedAt, faults }) => h('div.narrow', card(
    null,
    h(Title, { level: 'h2', text: 'Verification', beside: [badge(status), checkedAt && h('small', `Checked ${time(checkedAt)}`)] }),
    h('p', MEANINGS[status]),
    notes(faults),
    facts([['Round', round.id], ...hashes].map(([name, hash]) => [name, hash && h('code', hash)])),
    actions(round.bidRoot && download('closing', 'Signed closing'), readsAsRegulator && round.state === 'published' && download('audit-export', 'Audit export')),
  )));
}
