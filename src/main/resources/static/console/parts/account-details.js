// An account's name and particulars, as the list of accounts and an account's own page show and change them.

import { h } from '../core/dom.js';
import { time } from '../core/time.js';
import { folded } from '../core/words.js';
import { ask } from './dialog.js';
import { field, row } from './form.js';

const DETAILS = ['name', 'legalName', 'registrationNumber', 'contactEmail', 'address', 'group'];

export const statesOf = (account) => [account.lockedOut && 'locked out', account.suspendedAt && 'suspended'].filter(Boolean);

export function nameField({ values }, others) {
  const twin = others.find(({ name }) => folded(name) === folded(values.name ?? ''));
  return field('name', 'Name', { hint: twin && h('span.caution', `The ${twin.role} added on ${time(twin.createdAt)} has this name too. Only their ids will tell them apart.`) });
}

export const editDetails = (account, all) => ask({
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
