// A broker's ledger, entry by entry, and its download.

import { listLatest } from '../core/api.js';
import { announce } from '../core/changes.js';
import { h, useId, useRef } from '../core/dom.js';
import { saveRoute } from '../core/downloads.js';
import { useLoad } from '../core/load.js';
import { moneyIn } from '../core/money.js';
import { ZONE, parseTime, time } from '../core/time.js';
import { count, joined, sentence } from '../core/words.js';
import { Title, actions, button, card, link, loaded } from '../parts/bits.js';
import { ask } from '../parts/dialog.js';
import { row, timeField } from '../parts/form.js';
import { Table } from '../parts/table.js';
import { moneyColumn, roundColumn } from './columns.js';

/** The path is that of one account's file, or of all brokers'. */
export const downloadLedger = (title, path) => ask({
  title,
  text: `A CSV file for a spreadsheet or a finance system. Leave the times blank for all entries. They are in ${ZONE}.`,
  fields: () => row(timeField('from', 'From'), timeField('until', 'Until')),
  build: (read) => ({ from: read('from', parseTime), until: read('until', parseTime) }),
  verb: 'Download',
  send: (period) => saveRoute('ledger.csv', path, period),
});

const remarkOn = ({ reference, reason, unpaid, currency }) => joined(reference, reason, unpaid > 0 && `${moneyIn(currency).show(unpaid)} unpaid`);

function describe(entry) {
  const { kind, site, leaseId } = entry;
  return [h('b', sentence(kind)), site && [' for ', leaseId ? link(`/leases/${leaseId}`, site) : site], h('small.remark', remarkOn(entry))];
}

/** A round charges each of its awards, so a ledger can be long. It is read from its newest end, a part at a time. */
export function Entries({ path, rounds }) {
  const parts = useRef(1);
  const ownTopic = useId();
  const entries = useLoad(() => listLatest(`${path}/ledger`, { newestFirst: true }, parts.current), [], ['ledger', ownTopic]);
  function readOlder() {
    parts.current++;
    announce([ownTopic]);
  }
  return loaded(entries, ({ items, hasOlder }) => items.length > 0 && card(
    null,
    h(Title, { level: 'h2', text: 'Ledger' }, button('Ledger (CSV)', () => downloadLedger('Download the ledger', `${path}/ledger.csv`))),
    h(Table, {
      rows: items,
      noun: 'line',
      stacked: true,
      columns: [
        { title: 'Entry', value: (entry) => joined(entry.kind, entry.site, remarkOn(entry)), show: describe, class: 'wide' },
        { title: 'When', sort: (entry) => entry.id, show: (entry) => time(entry.at), class: 'nowrap' },
        roundColumn(rounds),
        moneyColumn('Amount', 'amount'),
        moneyColumn('Balance', 'balance'),
      ],
    }),
    hasOlder && actions(button('Load older lines', readOlder), h('small', `These are the latest ${count(items.length, 'line')}, and the search reads no others.`)),
  ));
}
