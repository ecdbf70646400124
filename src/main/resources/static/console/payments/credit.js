// A broker's credit in each currency, and the earmarks that take it up.

import { list, send } from '../core/api.js';
import { h } from '../core/dom.js';
import { useLoad } from '../core/load.js';
import { moneyIn } from '../core/money.js';
import { accountPath } from '../core/route.js';
import { useSession } from '../core/session.js';
import { Title, badge, button, card, loaded } from '../parts/bits.js';
import { ask } from '../parts/dialog.js';
import { row } from '../parts/form.js';
import { Table } from '../parts/table.js';
import { currencyField, currencyName, sumField } from './amounts.js';
import { brokerColumn, moneyColumn, roundColumn } from './columns.js';

export const useCredit = (id) => useLoad(() => list(`${accountPath(id)}/credit`), [id], ['credit']);

// The dialog edits the limit of one currency, so the choice of another opens it anew.
function setLimit(holder, lines, currency = holder.currencies[0]) {
  const path = `${accountPath(holder.account.id)}/credit`;
  const money = moneyIn(currency);
  ask({
    title: `Credit limit of ${holder.name}`,
    text: 'It serves all markets of its currency. Set it by what the broker could bid, which is far more than a winner mostly pays.',
    edit: {
      path: `${path}/${currency}`,
      resource: lines.find((line) => line.currency === currency) ?? { limit: 0 },
      valuesOf: ({ limit }) => ({ currency, limit: limit > 0 ? money.plain(limit) : '' }),
      build: (read) => ({ limit: read.required('limit', money.parseSum) }),
      sendInstead: (change, held, conditions) => send('PUT', path, { currency, ...change }, {}, conditions),
    },
    fields: () => row(
      currencyField(holder.currencies, { onChange: (other) => setLimit(holder, lines, other) }),
      sumField('limit', 'Limit', currency, 'For its earmarks and unpaid charges together.'),
    ),
    verb: 'Save limit',
    done: 'The limit is saved.',
  });
}

/** holder is { account, name, currencies }. */
export function CreditLines({ holder, lines }) {
  const { isRegulator } = useSession();
  return card(
    null,
    h(Title, { level: 'h2', text: 'Credit' }, isRegulator && button('Set a limit', () => setLimit(holder, lines))),
    lines.length === 0 ? h('p.muted', 'No limit is set, so no bid can be placed in a market that requires credit.') : h(Table, {
      rows: lines,
      noun: 'limit',
      id: (line) => line.currency,
      stacked: true,
      columns: [
        { title: 'Currency', value: (line) => currencyName(line.currency), show: (line) => [h('b', currencyName(line.currency)), line.available < 0 && [' ', badge('failed', 'overdrawn')]] },
        moneyColumn('Limit', 'limit'),
        moneyColumn('Earmarked', 'earmarked'),
        moneyColumn('Unpaid', 'unpaid'),
        moneyColumn('Free', 'available'),
      ],
    }),
  );
}

/** The route lists them with the query. Without rounds they have no column for theirs. Without a text for none, none show as nothing. */
export function Earmarks({ title = 'Earmarks', about, none, route = '/earmarks', query = {}, rounds }) {
  const { nameOf } = useSession();
  const found = useLoad(() => list(route, query), [route, JSON.stringify(query)], ['credit']);
  return loaded(found, (rows) => (rows.length > 0 || none) && card(
    title,
    h('p.muted', rows.length > 0 ? about ?? 'Credit that is set aside until the round is published or cancelled. The bids there cannot cost more.' : none),
    rows.length > 0 && h(Table, {
      rows,
      noun: 'earmark',
      id: (earmark) => earmark.roundId + earmark.brokerId,
      pageSize: 10,
      columns: [!query.broker && brokerColumn(nameOf), rounds && roundColumn(rounds), moneyColumn('Amount', 'amount')],
    }),
  ));
}

export const RoundEarmarks = ({ round }) => h('div.narrow', h(Earmarks, { query: { round: round.id }, none: 'No broker has earmarked credit for this round.' }));
