// What all brokers owe and have earmarked: across the markets, or with the revenue of one.

import { Fragment, h } from '../core/dom.js';
import { Title, button, card, figures, loaded } from '../parts/bits.js';
import { BillTable, debtFigures, revenueFigures, useBills } from '../payments/bills.js';
import { useLabelledRounds } from '../payments/columns.js';
import { Earmarks } from '../payments/credit.js';
import { downloadLedger } from '../payments/entries.js';

const NO_EARMARKS = 'No credit is set aside for a round just now.';

export function Payments() {
  const rounds = useLabelledRounds();
  return h(
    Fragment,
    h(Title, { text: 'Payments' }, button('All ledgers (CSV)', () => downloadLedger('Download all ledgers', '/ledger.csv'))),
    loaded(useBills({ unpaid: true }), (bills) => h(
      Fragment,
      bills.length > 0 && figures(debtFigures(bills)),
      card('Unpaid bills', bills.length === 0 ? h('p.muted', 'Every bill is paid.') : [h('p.muted', 'Choose a broker to open its ledger.'), h(BillTable, { bills, rounds })]),
      h(Earmarks, { rounds, none: NO_EARMARKS }),
    )),
  );
}

export function MarketPayments({ market, path, rounds: ofMarket }) {
  const rounds = useLabelledRounds(ofMarket);
  return loaded(useBills({ market: market.id }), (bills) => h(
    Fragment,
    bills.length > 0 && revenueFigures(bills),
    card('Bills', bills.length === 0 ? h('p.muted', 'Nothing has been charged here yet.') : h(BillTable, { bills, rounds })),
    h(
      'div.halves',
      h(Earmarks, { query: { market: market.id }, rounds, none: market.requiresCredit && NO_EARMARKS }),
      h(Earmarks, { title: 'Standing earmarks', about: 'Each is set aside as a round opens, if so much credit is free then.', route: `${path}/earmarks` }),
    ),
  ));
}
