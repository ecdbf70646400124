import { Fault, get } from '../core/api.js';
import { announce } from '../core/changes.js';
import { h } from '../core/dom.js';
import { keepKey } from '../core/session.js';
import { Form, field, useForm } from '../parts/form.js';

/** previous is the account whose key has just been refused. Its views go on only for the same account. */
export function SignIn({ previous, refused }) {
  const form = useForm();
  async function send(key) {
    const me = await get('/me', {}, { key }).catch((fault) => {
      throw new Fault('', fault.status, [{ field: 'key', message: fault.message }]);
    });
    if (previous && previous.id !== me.id) {
      document.body.hidden = true;
      location.reload();
    }
    keepKey(key);
    announce(['everything']);
  }
  return h(
    'section.card.sign-in',
    h('h1', 'Spectrum auctions'),
    refused
      ? h('p.alert', { role: 'alert' }, `The key is unknown, expired or revoked.${previous ? ' Sign in again, and what you typed is still there.' : ''}`)
      : h('p.muted', 'Sign in with the key that the regulator gave you.'),
    h(
      Form,
      { form, build: (read) => read.required('key'), send, verb: 'Sign in' },
      field('key', 'API key', { type: 'password', autofocus: true, hint: 'It stays in this tab until you close it or sign out.' }),
    ),
  );
}
