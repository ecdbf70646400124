// Who may take part. The regulator adds accounts here, and acts against brokers.

import { list, post, remove } from '../core/api.js';
import { Fragment, h, useMemo } from '../core/dom.js';
import { useLoad } from '../core/load.js';
import { oneLine } from '../core/parse.js';
import { accountPath } from '../core/route.js';
import { useSession } from '../core/session.js';
import { time } from '../core/time.js';
import { count, distinctNames, joined } from '../core/words.js';
import { editDetails, nameField, statesOf } from '../parts/account-details.js';
import { Title, actions, badge, button, card, link, loaded } from '../parts/bits.js';
import { ask, askWhy, reasonField } from '../parts/dialog.js';
import { field, more } from '../parts/form.js';
import { showKey } from '../parts/new-key.js';
import { notify } from '../parts/notices.js';
import { Table } from '../parts/table.js';

const ROLES = [['brokers', 'Broker: registers sites and bids'], ['observers', 'Observer: reads, and sees no money'], ['auditors', 'Auditor: reads all that you can, and changes nothing'], ['regulators', 'Regulator: can do all that you can']];

const handOver = (name, { apiKey }) => showKey({
  title: `The key of ${name}`, text: 'It cannot be shown again. Hand it over safely. Its holder should replace it at once, under “Your key”.', apiKey,
});

const addAccount = (all) => ask({
  title: 'Add an account',
  initial: { role: 'brokers' },
  fields: (form) => [nameField(form, all), field('role', 'Role', { options: ROLES }), more('Single sign-on', field('oidcSubject', 'OIDC subject'))],
  build: (read) => ({ role: read('role'), name: read.required('name'), oidcSubject: read('oidcSubject') }),
  verb: 'Add account',
  send: async ({ role, ...account }) => handOver(account.name, await post(`/${role}`, account)),
});

function controls({ id, label: name, role, suspendedAt, lockedOut }, markets, nameOf) {
  const small = (text, onClick) => button(text, onClick, 'small');
  const act = (verb) => (reason) => post(`/accounts/${id}/${verb}`, { reason });
  return [
    role === 'broker' && (suspendedAt
      ? small('Reinstate', () => askWhy({ title: `Reinstate ${name}?`, danger: false, verb: 'Reinstate broker', send: act('reinstate') }))
      : small('Suspend', () => askWhy({
        title: `Suspend ${name}?`, text: 'It can read but change nothing, and its bids are dropped from each round that closes meanwhile.', verb: 'Suspend broker', send: act('suspend'),
      }))),
    role === 'broker' && markets.length > 0 && small('Remove sites', () => ask({
      title: `Remove all sites of ${name}?`,
      text: 'Their leases end, and their bids in open rounds are dropped. Payments stand.',
      initial: { market: markets.at(-1).id },
      fields: () => [field('market', 'In the market', { options: markets.map((market) => [market.id, nameOf(market.id)]) }), reasonField()],
      build: (read) => ({ market: read('market'), reason: read.required('reason', oneLine) }),
      verb: 'Remove all sites',
      danger: true,
      send: async ({ market, reason }) => {
        const removed = (await remove(`/markets/${market}/sites`, { broker: id, reason }))?.count;
        notify(`${removed > 0 ? `${count(removed, 'site')} removed. ` : ''}${name} has no sites there now.`);
      },
    })),
    small('New key', () => ask({
      title: `Replace the key of ${name}?`,
      text: 'Its keys stop at once. The new one can replace or withdraw earlier bids, but not read them.',
      verb: 'Replace key',
      danger: true,
      send: async () => handOver(name, await post(`/accounts/${id}/keys`)),
    })),
    !lockedOut && small('Lock out', () => ask({
      title: `Lock ${name} out?`,
      text: 'All its keys and its single sign-on end. Its bids and leases stand, so suspend a broker too.',
      verb: 'Lock account out',
      danger: true,
      send: () => remove(`/accounts/${id}/keys`),
      done: `${name} is locked out.`,
    })),
  ];
}

export function Accounts() {
  const { me, brokers, markets, isRegulator, readsAsRegulator, nameOf } = useSession();
  const others = useLoad(async () => (await Promise.all([list('/regulators'), list('/auditors'), list('/observers')])).flat(), [], ['accounts']);
  const rows = useMemo(() => {
    const all = [...brokers, ...others.data ?? []];
    const labels = distinctNames(all);
    return all.map((account) => ({ ...account, label: labels.get(account.id) }));
  }, [brokers, others.data]);
  return h(
    Fragment,
    h(Title, { text: 'Accounts' }, isRegulator && button('Add an account', () => addAccount(rows), 'primary')),
    loaded(others, () => card(null, readsAsRegulator && brokers.length > 0 && h('p.muted', 'Choose a broker for its bills, ledger and credit limit.'), h(Table, {
      rows,
      noun: 'account',
      searchable: true,
      stacked: true,
      columns: [
        { title: 'Name', value: (account) => joined(account.label, account.legalName, account.group), show: (account) => [h('b', link(accountPath(account.id), account.label), account.id === me.id && ' (you)'), h('small.remark', joined(account.legalName, account.group && `group ${account.group}`))] },
        { title: 'Role', value: (account) => account.role },
        { title: 'Status', value: (account) => statesOf(account).join(), show: (account) => [statesOf(account).map((state) => [badge('failed', state), ' ']), account.suspendedAt && h('small', account.suspensionReason)] },
        { title: 'Added', sort: (account) => Date.parse(account.createdAt), show: (account) => time(account.createdAt), minor: true },
        isRegulator && { title: '', show: (account) => actions(button('Details', () => editDetails(account, rows), 'small'), account.id !== me.id && controls(account, markets, nameOf)), numeric: true },
      ],
    }))),
  );
}
