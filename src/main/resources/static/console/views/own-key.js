// The ways into the account that is signed in.

import { get, post, remove } from '../core/api.js';
import { h } from '../core/dom.js';
import { useLoad } from '../core/load.js';
import { keepKey, useSession } from '../core/session.js';
import { time } from '../core/time.js';
import { joined } from '../core/words.js';
import { Secret, Title, actions, button, card, facts, loaded } from '../parts/bits.js';
import { ask } from '../parts/dialog.js';
import { tickField } from '../parts/form.js';

// The old key is ended only once the new one is saved, so a lost answer or a closed tab locks no one out at once.
async function rotate(oldKeyId, keepOld) {
  const { apiKey } = await post('/keys/rotate', { overlap: 'PT1H' });
  keepKey(apiKey);
  ask({
    title: 'Your new key',
    text: 'It is shown only this once, so save it now. This tab already uses it.',
    fields: () => h(Secret, { value: apiKey }),
    lasting: true,
    verb: keepOld ? 'I have saved it' : 'I have saved it: end the old key',
    send: () => !keepOld && remove(`/keys/${oldKeyId}`),
  });
}

export function OwnKey() {
  const { me } = useSession();
  const access = useLoad(() => get('/me/access'), [], ['accounts']);
  return h('div.narrow', h(Title, { text: 'Your key' }), loaded(access, ({ keys, oidcSubject, currentKeyId }) => card(
    null,
    facts([['Account', me.name], ['Role', me.role], ['Id', h('code', me.id)], ['Single sign-on', oidcSubject]]),
    h('p.muted', 'A first key has passed through the regulator’s hands, and whoever has a broker’s key can read its bids. Replace it before you bid.'),
    h('ul.list', keys.map((key) => h(
      'li',
      key.id === currentKeyId ? 'The key of this tab' : 'Another key',
      h('small', joined(`Made ${time(key.createdAt)}`, key.expiresAt && `ends ${time(key.expiresAt)}`)),
    ))),
    actions(
      currentKeyId && button('Rotate key', () => ask({
        title: 'Replace your key?',
        text: 'You get a new one, and the old one stops. Your sites, bids and leases stay as they are.',
        fields: () => tickField('keepOld', 'Let the old key work for another hour, for programs that use it'),
        build: (_, values) => values.keepOld,
        verb: 'Make a new key',
        send: (keepOld) => rotate(currentKeyId, keepOld),
      }), 'primary'),
      keys.length + Number(Boolean(oidcSubject)) > 1 && button('End all other ways in', () => ask({
        title: 'End all other ways in?',
        text: 'Only what this tab signed in with goes on working. A single sign-on cannot be linked again.',
        verb: 'End them',
        danger: true,
        send: () => post('/keys/revoke-others'),
      }), 'danger'),
    ),
  )));
}
