// Bills, each of which is one broker's charges in one round.

import { list } from '../core/api.js';
import { h } from '../core/dom.js';
import { useLoad } from '../core/load.js';
import { accountPath } from '../core/route.js';
import { useSession } from '../core/session.js';
import { time } from '../core/time.js';
import { count } from '../core/words.js';
import { actions, badge, figures, linkButton } from '../parts/bits.js';
import { Table } from '../parts/table.js';
import { brokerColumn, moneyColumn, roundColumn, totalOf } from './columns.js';

/** Newest first. The query is that of the API's list. */
export const useBills = (query) => useLoad(async () => (await list('/bills', query)).reverse(), [JSON.stringify(query)], ['ledger']);

function stateOf({ overdue, unpaid, paid, waived }) {
  if (unpaid > 0) {
    return overdue > 0 ? ['failed', 'overdue'] : ['pending', paid > 0 ? 'part paid' : 'unpaid'];
  }
  return paid === 0 && waived > 0 ? ['', 'waived'] : ['won', 'paid'];
}

/** Without rounds, from useLabelledRounds, all are of one round. */
export function BillTable({ bills, rounds, ofOneBroker }) {
  const { nameOf } = useSession();
  return h(Table, {
    rows: bills,
    noun: 'bill',
    id: (bill) => bill.roundId + bill.brokerId,
    pageSize: 10,
    stacked: true,
    columns: [
      !ofOneBroker && brokerColumn(nameOf),
      rounds && roundColumn(rounds),
      { title: 'State', value: (bill) => stateOf(bill)[1], show: (bill) => badge(...stateOf(bill)) },
      bills.some((bill) => bill.dueAt) && { title: 'Due', sort: (bill) => Date.parse(bill.dueAt ?? '9999'), show: (bill) => time(bill.dueAt), class: 'nowrap labelled' },
      moneyColumn('Charged', 'charged'),
      bills.some((bill) => bill.waived > 0) && moneyColumn('Waived', 'waived'),
      moneyColumn('Paid', 'paid'),
      moneyColumn('Unpaid', 'unpaid'),
    ],
  });
}

function having(bills, name) {
  const { length } = bills.filter((bill) => bill[name] > 0);
  return length > 0 && `in ${count(length, 'bill')}`;
}

export const debtFigures = (bills) => [['Unpaid', totalOf(bills, 'unpaid'), having(bills, 'unpaid')], ['Overdue', totalOf(bills, 'overdue'), having(bills, 'overdue')]];

export const revenueFigures = (bills) => figures([
  ['Charged', totalOf(bills, 'charged'), `in ${count(bills.length, 'bill')}`],
  ['Paid', totalOf(bills, 'paid'), bills.some((bill) => bill.waived > 0) && `and ${totalOf(bills, 'waived')} waived`],
  ...debtFigures(bills),
]);

/** Reminds a broker of its bills that have a term, in all markets or in these rounds. A notice reaches only an open page. */
export function PaymentReminder({ rounds }) {
  const { me } = useSession();
  const unpaid = useBills({ unpaid: true }).data ?? [];
  const termed = unpaid.filter((bill) => bill.dueAt && (rounds?.some(({ id }) => id === bill.roundId) ?? true));
  const [overdue, running] = [true, false].map((isLate) => termed.filter((bill) => bill.overdue > 0 === isLate));
  // A payment reaches these only after every older bill in their currency, also one of another market or without a term.
  const needed = unpaid.filter((bill, at) => running.some((due) => due.currency === bill.currency && unpaid.indexOf(due) <= at));
  const [firstDue] = running.map((bill) => Date.parse(bill.dueAt)).sort((a, b) => a - b);
  return overdue.length + running.length > 0 && h(
    'div.card.callout.warning',
    h(
      'p',
      overdue.length > 0 && h('b', `${totalOf(overdue, 'overdue')} is overdue. `),
      running.length > 0 && [
        h('b', `${totalOf(running, 'unpaid')} is due${running.length > 1 ? ', the first of it' : ''} by ${time(firstDue)}. `),
        'A lease that is unpaid at its due time lapses. ',
        needed.length > running.length && ['Money settles your oldest charges first, so ', h('b', `you must pay ${totalOf(needed, 'unpaid')} in all`), ' to prevent that.'],
      ],
    ),
    actions(linkButton(accountPath(me.id), 'Show your bills')),
  );
}
