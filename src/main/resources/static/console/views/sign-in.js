import { Fault, get } from '../core/api.js';
import { announce } from '../core/changes.js';
import { h, useState } from '../core/dom.js';
import { keepKey, switchTo } from '../core/session.js';
import { count } from '../core/words.js';
import { unsentCount } from '../bids/drafts.js';
import { link } from '../parts/bits.js';
import { Form, field, useForm } from '../parts/form.js';

/** previous is the account whose key has just been refused. Its views go on only for the same account. */
export function SignIn({ previous, refused }) {
  const form = useForm();
  const [warnedOf, setWarnedOf] = useState();
  async function send(key) {
    const me = await get('/me', {}, { key }).catch((fault) => {
      throw new Fault('', fault.status, [{ field: 'key', message: fault.message }]);
    });
    if (!previous || previous.id === me.id) {
      keepKey(key);
      announce(['everything']);
    } else if (unsentCount() === 0 || warnedOf === key) {
      switchTo(key);
    } else {
      setWarnedOf(key);
      throw new Fault(`This key is that of ${me.name}. With it, the ${count(unsentCount(), 'bid')} that you typed as ${previous.name} will be lost.`, 409);
    }
  }
  return h(
    'section.card.sign-in',
    h('h1', 'Spectrum auctions'),
    refused
      ? h('p.alert', { role: 'alert' }, `The key or token is unknown, expired or revoked.${previous ? ' Sign in again, and what you typed is still there.' : ''}`)
      : h('p.muted', 'Sign in with the key that the regulator gave you, or with an access token of your single sign-on.'),
    h(
      Form,
      { form, build: (read) => read.required('key'), send, verb: warnedOf && warnedOf === form.values.key?.trim() ? 'Sign in and lose them' : 'Sign in' },
      field('key', 'API key', { type: 'password', autofocus: true, hint: 'It stays in this tab until you close it or sign out.' }),
    ),
    h('p.muted', 'No key? Read the ', link('/public', 'public register'), '.'),
  );
}
