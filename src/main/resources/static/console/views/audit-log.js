// Who did what. The log can hold millions of bids, so it is read from its newest end, a part at a time.

import { get, list } from '../core/api.js';
import { Fragment, h, useMemo, useState } from '../core/dom.js';
import { useLoad } from '../core/load.js';
import { moneyIn } from '../core/money.js';
import { attempt, json } from '../core/parse.js';
import { go, route } from '../core/route.js';
import { useSession } from '../core/session.js';
import { exactTime, withLocalTimes } from '../core/time.js';
import { sentence } from '../core/words.js';
import { Action, Title, actions, badge, card, loaded } from '../parts/bits.js';
import { Table } from '../parts/table.js';

const AT_ONCE = 500;
const RECORDED_AS_JSON = ['market-changed', 'schedule-set', 'site-changed'];

async function loadNames() {
  const [regulators, auditors, observers, rounds] = await Promise.all([list('/regulators'), list('/auditors'), list('/observers'), list('/rounds')]);
  const counts = new Map();
  return {
    accounts: [...regulators, ...auditors, ...observers],
    rounds: rounds.map((round) => ({ ...round, number: counts.set(round.marketId, (counts.get(round.marketId) ?? 0) + 1).get(round.marketId) })),
  };
}

/** A change is recorded as the JSON that asked for it. Lists, such as an area's corners, stay as they are. */
function inWords(value, money) {
  if (value?.constructor !== Object) {
    return typeof value === 'string' ? value : JSON.stringify(value);
  }
  const member = ([name, part]) => {
    const text = name === 'reservePerChannel' && money ? money.show(part) : inWords(part, money);
    return `${name.replace(/(?<=[a-z])[A-Z](?=[a-z])/g, (letter) => ` ${letter.toLowerCase()}`)}${part?.constructor === Object ? ` (${text})` : `: ${text}`}`;
  };
  return Object.entries(value).map(member).join(', ') || 'none';
}

function readable({ action, detail = '' }) {
  const change = RECORDED_AS_JSON.includes(action) ? attempt(json, detail) : undefined;
  // Only the record itself can say which currency its reserve was in.
  return change ? inWords(change, change.currency && moneyIn(change.currency)) : detail;
}

export function AuditLog() {
  const { subject } = route.use().query;
  return h(Entries, { subject, key: subject });
}

function Entries({ subject }) {
  const { brokers, markets } = useSession();
  const read = (after) => get('/audit-log/latest', { subject, after, limit: AT_ONCE });
  const [older, setOlder] = useState();
  const newest = useLoad(() => older?.first ?? read(), [older?.first], ['log']);
  const known = useLoad(loadNames, [], ['accounts', 'rounds']).data;
  const names = useMemo(() => {
    const all = new Map([...markets, ...brokers, ...known?.accounts ?? []].map(({ id, name }) => [id, name]));
    known?.rounds.forEach((round) => all.set(round.id, `${all.get(round.marketId)}, round ${round.number}`));
    return all;
  }, [known, markets, brokers]);
  const rows = useMemo(() => [...older?.items ?? newest.data?.items ?? []], [older, newest.data, names]);
  const next = (older ?? newest.data)?.next;

  const detailOf = (entry) => withLocalTimes(readable(entry)).replace(/[\da-f-]{36}/g, (id) => names.get(id) ?? id);

  async function readOlder() {
    const page = await read(new URL(next).searchParams.get('after'));
    setOlder({ first: older?.first ?? newest.data, items: [...rows, ...page.items], next: page.next });
  }

  return h(Fragment, h(Title, { text: 'Audit log' }), loaded(newest, () => card(
    null,
    h(Table, {
      rows,
      noun: 'record',
      pageSize: 25,
      stacked: true,
      tools: h(
        'select',
        { 'aria-label': 'Concerning', value: subject ?? '', onChange: ({ target }) => go('/audit-log', { subject: target.value }) },
        h('option', { value: '' }, 'Everything'),
        [...names].map(([value, name]) => h('option', { value }, name)),
      ),
      columns: [
        { title: 'When', sort: (entry) => entry.id, show: (entry) => exactTime(entry.at), class: 'nowrap' },
        { title: 'Who', value: (entry) => (entry.sealed ? '' : names.get(entry.accountId) ?? entry.accountId ?? 'The service') },
        { title: 'What', value: (entry) => sentence(entry.action.replaceAll('-', ' ')), class: 'nowrap' },
        { title: 'Concerning', value: (entry) => names.get(entry.subject) ?? entry.subject },
        { title: 'Detail', value: detailOf, show: (entry) => (entry.sealed ? badge('sealed') : entry.detail && h('small.clipped', { tabIndex: entry.detail.length > 200 ? 0 : undefined }, detailOf(entry))) },
      ],
    }),
    next && actions(h(Action, { run: readOlder }, 'Load older records')),
  )));
}
