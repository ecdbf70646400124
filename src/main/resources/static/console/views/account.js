// One account: who holds it, and for a broker what it owes and may bid.

import { get } from '../core/api.js';
import { Fragment, h } from '../core/dom.js';
import { useLoad } from '../core/load.js';
import { moneyIn } from '../core/money.js';
import { accountPath, route } from '../core/route.js';
import { useSession } from '../core/session.js';
import { time } from '../core/time.js';
import { editDetails, statesOf } from '../parts/account-details.js';
import { Title, badge, button, card, facts, figures, loaded } from '../parts/bits.js';
import { currenciesFor } from '../payments/amounts.js';
import { BillTable, useBills } from '../payments/bills.js';
import { bookCorrection, bookPayment, bookRefund } from '../payments/booking.js';
import { useLabelledRounds } from '../payments/columns.js';
import { CreditLines, Earmarks, useCredit } from '../payments/credit.js';
import { Entries } from '../payments/entries.js';

export function Account() {
  const { me, readsAsRegulator } = useSession();
  const id = route.get().steps[1];
  return loaded(useLoad(() => get(accountPath(encodeURIComponent(id))), [id], ['accounts']), (account) => (
    account.role === 'broker' && (readsAsRegulator || account.id === me.id)
      ? h(BrokerAccount, { account })
      : h(Fragment, heading(account, account.name), h('div.narrow', h(Details, { account, name: account.name })))));
}

const heading = (account, name, ...buttons) => h(
  Title,
  { text: name, beside: [h('small', account.role), statesOf(account).map((state) => badge('failed', state))] },
  buttons,
);

function Details({ account, name }) {
  const { me, brokers, isRegulator } = useSession();
  return card(
    null,
    h(Title, { level: 'h2', text: 'Details' }, isRegulator && button('Change details', () => editDetails({ ...account, label: name }, brokers))),
    facts([
      ['Legal name', account.legalName],
      ['Registration', account.registrationNumber],
      ['Address', account.address && h('span.lines', account.address)],
      ['Email', account.contactEmail],
      ['Group', account.group],
      ['Added', time(account.createdAt)],
      ['Suspended', account.suspendedAt && `${time(account.suspendedAt)}. ${account.suspensionReason ?? ''}`],
    ]),
    account.id === me.id && !isRegulator && h('small', 'Only the regulator can change these.'),
  );
}

const balanceFigures = (balances) => figures(balances.flatMap(({ currency, balance, overdue }) => {
  const { show } = moneyIn(currency);
  return [
    balance < 0 ? ['Paid in advance', show(-balance), 'It goes to the next charges'] : ['Owed', show(balance)],
    ['Overdue', overdue > 0 ? h('span.overdue', show(overdue)) : show(0)],
  ];
}));

function BrokerAccount({ account }) {
  const { markets, isRegulator, nameOf } = useSession();
  const path = accountPath(account.id);
  const name = nameOf(account.id) || account.name;
  const rounds = useLabelledRounds();
  const parts = [
    useLoad(async () => (await get(`${path}/ledger`, { limit: 1 })).balances, [], ['ledger']), useBills({ broker: account.id }), useCredit(account.id),
  ];
  const all = { data: parts.every(({ data }) => data) ? parts.map(({ data }) => data) : undefined, fault: parts.find(({ fault }) => fault)?.fault };

  return loaded(all, ([balances, bills, lines]) => {
    const holder = { account, name, balances, bills, rounds, currencies: currenciesFor(markets, [...balances, ...lines]) };
    return h(
      Fragment,
      heading(account, name, isRegulator && [
        button('Book a payment', () => bookPayment(holder), 'primary'),
        balances.some(({ balance }) => balance < 0) && button('Refund', () => bookRefund(holder)),
        button('Correct', () => bookCorrection(holder)),
      ]),
      balances.length > 0 && balanceFigures(balances),
      h(
        'div.columns',
        h(
          'div.stack',
          card('Bills', bills.length > 0 ? h(BillTable, { bills, rounds, ofOneBroker: true }) : h('p.muted', 'Nothing has been charged yet.')),
          h(CreditLines, { holder, lines }),
          h(Entries, { path, rounds }),
        ),
        h('div.stack', h(Details, { account, name }), h(Earmarks, { query: { broker: account.id }, rounds })),
      ),
    );
  });
}
