// The rules that a round keeps, whatever has become of its market's since.

import { h, useMemo } from '../core/dom.js';
import { useSession } from '../core/session.js';
import { bundles, channelList, conflictRule, mechanism } from '../core/words.js';
import { card, empty, facts, linkButton } from '../parts/bits.js';
import { Table } from '../parts/table.js';
import { paymentFacts } from '../payments/terms.js';
import { saleFacts } from './words.js';

export function RoundRules({ path, round, rules, money }) {
  const { nameOf } = useSession();
  const groups = useMemo(() => Object.entries(rules?.terms?.groups ?? {}).map(([id, members]) => ({ id, members })), [rules]);
  if (!rules) {
    return round.rulesHash ? h('p.loading', 'Loading…') : empty('A round takes its market’s rules as it opens, and this one has not opened.', linkButton(path, 'Show the market’s rules'));
  }
  return h(
    'div.halves',
    card('Rules', h('p.muted', 'The round keeps these as it opened with them.'), facts([
      ['Channels', channelList(rules.channels)],
      ['A site wins', bundles(rules.bundles)],
      ...saleFacts(rules, money),
      ...paymentFacts(round),
      ['Mechanism', mechanism(rules.mechanism)],
      ['Sites conflict', conflictRule(rules.interference)],
    ])),
    groups.length > 0 && card('Groups', h('p.muted', 'The brokers of a group have one owner, and share one cap and one price.'), h(Table, {
      rows: groups,
      noun: 'group',
      columns: [{ title: 'Group', value: (group) => group.id }, { title: 'Brokers', value: (group) => group.members.map((id) => nameOf(id)).join(', ') }],
    })),
  );
}
