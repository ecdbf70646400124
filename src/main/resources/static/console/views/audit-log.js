// Who did what. The log can hold millions of bids, so it is read from its newest end, a part at a time.

import { list, listLatest } from '../core/api.js';
import { announce } from '../core/changes.js';
import { Fragment, h, useEffect, useMemo, useState } from '../core/dom.js';
import { useLoad } from '../core/load.js';
import { moneyIn } from '../core/money.js';
import { attempt, json } from '../core/parse.js';
import { listNumberedRounds } from '../core/rounds.js';
import { go, route } from '../core/route.js';
import { useSession } from '../core/session.js';
import { exactTime, length, withLocalTimes } from '../core/time.js';
import { count, distinctNames, fieldName, folded, sentence, unitOf } from '../core/words.js';
import { Title, actions, badge, button, card, link, loaded } from '../parts/bits.js';
import { Table } from '../parts/table.js';

const TYPING_MILLISECONDS = 350;
const MOST_SUGGESTED = 5;
const OF_A_LEASE = /^(transfer-|lease-(surrendered|withdrawn|varied|transferred))/;
const RECORDED_AS_JSON = /-(changed|set)$/;
const DURATIONS = ['period', 'biddingWindow', 'leaseLength', 'leaseLead', 'paymentTerm', 'reservePeriod'];

async function loadNames() {
  const [regulators, auditors, observers, rounds] = await Promise.all([list('/regulators'), list('/auditors'), list('/observers'), listNumberedRounds()]);
  return { accounts: [...regulators, ...auditors, ...observers], rounds };
}

/** A change is recorded as the JSON that asked for it. Lists, such as an area's corners, stay as they are. */
function inWords(name, value, showAmount) {
  if (value?.constructor === Object) {
    const member = ([each, part]) => (part?.constructor === Object ? `${fieldName(each)} (${inWords(each, part, showAmount)})` : `${fieldName(each)}: ${inWords(each, part, showAmount)}`);
    return Object.entries(value).map(member).join(', ') || 'none';
  }
  if (typeof value === 'number') {
    return name.startsWith('reservePer') ? showAmount(value) : value + unitOf(name);
  }
  if (typeof value === 'string') {
    return DURATIONS.includes(name) ? length(value) || 'none' : value;
  }
  return { true: 'yes', false: 'no', null: 'none' }[JSON.stringify(value)] ?? JSON.stringify(value);
}

function readable({ action, subject, detail = '' }, markets) {
  const change = RECORDED_AS_JSON.test(action) ? attempt(json, detail) : undefined;
  // A market's currency can change, so only a record that names one says which its amounts were in.
  const today = markets.find(({ id }) => id === subject)?.currency;
  const showAmount = (amount) => moneyIn(change.currency ?? today).show(amount) + (!change.currency && today ? ' in today’s currency' : '');
  return change ? inWords('', change, showAmount) : detail;
}

function useSettled(value) {
  const [settled, setSettled] = useState(value);
  useEffect(() => {
    const timer = setTimeout(() => setSettled(value), TYPING_MILLISECONDS);
    return () => clearTimeout(timer);
  }, [value]);
  return settled;
}

export function AuditLog() {
  const { brokers, markets } = useSession();
  const { subject } = route.use().query;
  const [typed, setTyped] = useState('');
  const search = useSettled(typed.trim());
  const depth = useMemo(() => ({ parts: 1 }), [subject, search]);
  // All are read again each time, since a record that was sealed may have opened.
  const entries = useLoad(() => listLatest('/audit-log/latest', { concerning: subject, search }, depth.parts), [depth], ['log', 'bids']);
  const known = useLoad(loadNames, [], ['accounts', 'rounds']).data;
  const names = useMemo(() => {
    const all = new Map([...distinctNames(markets), ...distinctNames([...brokers, ...known?.accounts ?? []])]);
    known?.rounds.forEach((round) => all.set(round.id, `${all.get(round.marketId)}, round ${round.number}`));
    return all;
  }, [known, markets, brokers]);
  // The log holds ids and not their names, so a search cannot find those.
  const named = search ? [...names].filter(([id, name]) => id !== subject && folded(name).includes(folded(search))).slice(0, MOST_SUGGESTED) : [];
  useEffect(() => setTyped(''), [subject]);

  function detailOf(entry) {
    // A round's name includes its market's.
    const text = withLocalTimes(readable(entry, markets)).replace(/round ([\da-f-]{36}) of market [\da-f-]{36}/, '$1').replace(/[\da-f-]{36}/g, (id) => names.get(id) ?? id);
    return entry.sites ? `${text} (${entry.sites.join(', ')})` : text;
  }

  function readOlder() {
    depth.parts++;
    announce(['log']);
  }

  return h(Fragment, h(Title, { text: 'Audit log' }), card(
    null,
    h(
      'div.tools',
      h('input', { type: 'search', placeholder: 'Search records', 'aria-label': 'Search records', value: typed, onInput: ({ target }) => setTyped(target.value) }),
      h(
        'select',
        { 'aria-label': 'Concerning', value: subject ?? '', onChange: ({ target }) => go('/audit-log', { subject: target.value }) },
        h('option', { value: '' }, 'Everything'),
        [...names].map(([value, name]) => h('option', { value }, name)),
      ),
    ),
    named.length > 0 && h('p.toolbar', h('span.muted', 'Or show all that concerns'), named.map(([id, name]) => link('/audit-log', name, { subject: id }))),
    (subject || search) && h('small', 'A sealed record is not found by its broker or its detail until its round has closed.'),
    loaded(entries, ({ items, hasOlder }) => [
      h(Table, {
        rows: items,
        noun: 'record',
        pageSize: 25,
        stacked: true,
        searchable: false,
        columns: [
          { title: 'When', sort: (entry) => entry.id, show: (entry) => exactTime(entry.at), class: 'nowrap' },
          { title: 'Who', value: (entry) => (entry.sealed ? '' : names.get(entry.accountId) ?? entry.accountId ?? 'The service') },
          { title: 'What', value: (entry) => sentence(entry.action.replaceAll('-', ' ')), class: 'nowrap' },
          { title: 'Concerning', value: (entry) => names.get(entry.subject) ?? entry.subject, show: ({ action, subject: id }) => names.get(id) ?? (OF_A_LEASE.test(action) ? link(`/leases/${id}`, 'A lease') : id) },
          { title: 'Detail', value: detailOf, show: (entry) => (entry.sealed ? badge('sealed') : entry.detail && h('small.clipped', { tabIndex: detailOf(entry).length > 200 ? 0 : undefined }, detailOf(entry))) },
        ],
      }),
      hasOlder && actions(button('Load older records', readOlder), h('small', `These are the latest ${count(items.length, 'record')}.`)),
    ]),
  ));
}
