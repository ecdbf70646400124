// Who may take part. The regulator adds accounts here, and acts against brokers.

import { list, post, remove } from '../core/api.js';
import { Fragment, h, useMemo } from '../core/dom.js';
import { useLoad } from '../core/load.js';
import { oneLine } from '../core/parse.js';
import { useSession } from '../core/session.js';
import { time } from '../core/time.js';
import { count, distinctNames, folded, joined } from '../core/words.js';
import { Title, actions, badge, button, card, loaded } from '../parts/bits.js';
import { ask, askWhy, reasonField } from '../parts/dialog.js';
import { field, more, row } from '../parts/form.js';
import { showKey } from '../parts/new-key.js';
import { notify } from '../parts/notices.js';
import { Table } from '../parts/table.js';

const DETAILS = ['name', 'legalName', 'registrationNumber', 'contactEmail', 'address', 'group'];
const ROLES = [['brokers', 'Broker: registers sites and bids'], ['observers', 'Observer: reads, and sees no money'], ['auditors', 'Auditor: reads all that you can, and changes nothing'], ['regulators', 'Regulator: can do all that you can']];

const handOver = (name, { apiKey }) => showKey({
  title: `The key of ${name}`, text: 'It cannot be shown again. Hand it over safely. Its holder should replace it at once, under “Your key”.', apiKey,
});

function nameField({ values }, others) {
  const twin = others.find(({ name }) => folded(name) === folded(values.name ?? ''));
  return field('name', 'Name', { hint: twin && h('span.caution', `The ${twin.role} added on ${time(twin.createdAt)} has this name too. Only their ids will tell them apart.`) });
}

const addAccount = (all) => ask({
  title: 'Add an account',
  initial: { role: 'brokers' },
  fields: (form) => [nameField(form, all), field('role', 'Role', { options: ROLES }), more('Single sign-on', field('oidcSubject', 'OIDC subject'))],
  build: (read) => ({ role: read('role'), name: read.required('name'), oidcSubject: read('oidcSubject') }),
  verb: 'Add account',
  send: async ({ role, ...account }) => handOver(account.name, await post(`/${role}`, account)),
});

const editDetails = (account, all) => ask({
  title: `Details of ${account.label}`,
  edit: {
    path: `/accounts/${account.id}`,
    resource: account,
    valuesOf: (held) => Object.fromEntries(DETAILS.map((name) => [name, held[name]])),
    build: (read) => Object.fromEntries(DETAILS.map((name) => [name, (name === 'name' ? read.required : read)(name)])),
  },
  fields: (form) => [
    nameField(form, all.filter(({ id }) => id !== account.id)),
    row(field('legalName', 'Legal name'), field('registrationNumber', 'Registration number')),
    field('contactEmail', 'Email'),
    field('address', 'Address', { rows: 3 }),
    account.role === 'broker' && field('group', 'Group', {
      suggestions: [...new Set(all.map(({ group }) => group).filter(Boolean))], hint: 'Brokers of one group have one owner, and share one cap and one price.',
    }),
  ],
  verb: 'Save details',
  done: 'The details are saved.',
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

const statesOf = (account) => [account.lockedOut && 'locked out', account.suspendedAt && 'suspended'].filter(Boolean);

export function Accounts() {
  const { me, brokers, markets, isRegulator, nameOf } = useSession();
  const others = useLoad(async () => (await Promise.all([list('/regulators'), list('/auditors'), list('/observers')])).flat(), [], ['accounts']);
  const rows = useMemo(() => {
    const all = [...brokers, ...others.data ?? []];
    const labels = distinctNames(all);
    return all.map((account) => ({ ...account, label: labels.get(account.id) }));
  }, [brokers, others.data]);
  return h(
    Fragment,
    h(Title, { text: 'Accounts' }, isRegulator && button('Add an account', () => addAccount(rows), 'primary')),
    loaded(others, () => card(null, h(Table, {
      rows,
      noun: 'account',
      searchable: true,
      stacked: true,
      columns: [
        { title: 'Name', value: (account) => joined(account.label, account.legalName, account.group), show: (account) => [h('b', account.label, account.id === me.id && ' (you)'), h('small.remark', joined(account.legalName, account.group && `group ${account.group}`))] },
        { title: 'Role', value: (account) => account.role },
        { title: 'Status', value: (account) => statesOf(account).join(), show: (account) => [statesOf(account).map((state) => [badge('failed', state), ' ']), account.suspendedAt && h('small', account.suspensionReason)] },
        { title: 'Added', sort: (account) => Date.parse(account.createdAt), show: (account) => time(account.createdAt), minor: true },
        isRegulator && { title: '', show: (account) => actions(button('Details', () => editDetails(account, rows), 'small'), account.id !== me.id && controls(account, markets, nameOf)), numeric: true },
      ],
    }))),
  );
}
