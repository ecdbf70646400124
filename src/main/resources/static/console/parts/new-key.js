// A key that the service shows only once. It stays on show, through Escape and a reload, until its user says that it is saved.

import { remove } from '../core/api.js';
import { h, store } from '../core/dom.js';
import { Secret } from './bits.js';
import { Dialog } from './dialog.js';

const UNSAVED = 'bandlot-unsaved-key';
const unsaved = store(JSON.parse(sessionStorage.getItem(UNSAVED)));

export const hasUnsavedKey = () => unsaved.get() !== null;

/** { title, text, apiKey, endedKeyId }. The key of that id is made sure to have ended before this one leaves the page. */
export function showKey(shown) {
  sessionStorage.setItem(UNSAVED, JSON.stringify(shown));
  unsaved.set(shown);
}

export function NewKey() {
  const { title, text, apiKey, endedKeyId } = unsaved.use() ?? {};
  const question = {
    title, text, fields: () => h(Secret, { value: apiKey }), verb: 'I have saved it', lasting: true, send: () => endedKeyId && remove(`/keys/${endedKeyId}`),
  };
  return apiKey && h(Dialog, { key: apiKey, question, close: () => { sessionStorage.removeItem(UNSAVED); unsaved.set(null); } });
}
