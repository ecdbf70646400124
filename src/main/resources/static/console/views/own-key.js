// The ways into the account that is signed in.

import { get, post, randomKey, remove, send } from '../core/api.js';
import { h } from '../core/dom.js';
import { useAlarm, useLoad } from '../core/load.js';
import { keepKey, useSession } from '../core/session.js';
import { time } from '../core/time.js';
import { joined } from '../core/words.js';
import { Title, actions, button, card, facts, loaded } from '../parts/bits.js';
import { ask } from '../parts/dialog.js';
import { tickField } from '../parts/form.js';
import { showKey } from '../parts/new-key.js';

const ROTATION = 'bandlot-rotation';

// The old key works on until the new one has arrived, so a lost answer locks no one out. Asked for again, also after a
// reload, the same new key comes.
async function rotate(oldKeyId, keepOld) {
  sessionStorage.setItem(ROTATION, sessionStorage.getItem(ROTATION) ?? randomKey());
  const { apiKey } = await send('POST', '/keys/rotate', { overlap: 'PT1H' }, {}, { 'Idempotency-Key': sessionStorage.getItem(ROTATION) });
  const endedKeyId = keepOld ? undefined : oldKeyId;
  keepKey(apiKey);
  showKey({ title: 'Your new key', text: 'Save it now, since it cannot be shown again. This tab already uses it.', apiKey, endedKeyId });
  sessionStorage.removeItem(ROTATION);
  return endedKeyId && remove(`/keys/${endedKeyId}`);
}

export function OwnKey() {
  const { me, isBroker } = useSession();
  const access = useLoad(() => get('/me/access'), [], ['accounts']);
  useAlarm('accounts', access, ({ keys }) => keys.map((key) => key.expiresAt));
  return h('div.narrow', h(Title, { text: 'Your key' }), loaded(access, ({ keys, oidcSubject, currentKeyId }) => card(
    null,
    facts([['Account', me.name], ['Role', me.role], ['Id', h('code', me.id)], ['Single sign-on', oidcSubject], ['Signed in with', currentKeyId ? 'A key' : 'An access token']]),
    isBroker && keys.length > 0 && h('p.muted', 'A first key has passed through the regulator’s hands, and whoever has a broker’s key can read its bids. Replace it before you bid.'),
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
