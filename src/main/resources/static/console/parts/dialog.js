// Asks before what cannot be undone. The request is sent while the dialog is open, so a refusal loses nothing.

import { h, store, useEffect, useLayoutEffect, useRef } from '../core/dom.js';
import { keyState } from '../core/session.js';
import { button } from './bits.js';
import { useEdit } from './edit.js';
import { Form, field, useForm } from './form.js';
import { notify } from './notices.js';

const current = store(null);
let asked = 0;

/**
 * { title, text, verb, danger, initial, fields(form), build, send, done }, as a Form has them. With edit, which is what
 * useEdit takes, it changes a resource. With neither that nor send it only tells. A lasting one shows what cannot be shown again, and so stays through a change of view.
 */
export function ask(question) {
  current.set({ ...question, key: ++asked });
}

/** The same, for an act that takes a reason: send(reason). */
export function askWhy({ optional, ...question }) {
  ask({
    danger: true,
    fields: () => field('reason', optional ? 'Reason (optional)' : 'Reason', { rows: 2, hint: 'Those whom it concerns can read it.' }),
    build: (read) => (optional ? read('reason') : read.required('reason')),
    ...question,
  });
}

export function Dialogs() {
  const question = current.use();
  useEffect(() => {
    const close = () => !current.get()?.lasting && current.set(null);
    addEventListener('hashchange', close);
    return () => removeEventListener('hashchange', close);
  }, []);
  return question && h(Dialog, { key: question.key, question });
}

function Dialog({ question }) {
  const { title, text, verb, danger, initial, fields, build, send, edit, done, lasting } = question;
  const form = edit ? useEdit({ ...edit, done, onSaved: () => close() }) : useForm(initial);
  const element = useRef();
  const signedIn = keyState.use() === 'present';
  const close = () => current.get() === question && current.set(null);

  // It steps aside, with what was typed, while a key is asked for.
  useLayoutEffect(() => {
    const dialog = element.current;
    if (signedIn) {
      dialog.showModal();
      (dialog.querySelector('input, textarea, select') ?? dialog.querySelector('.actions > :last-child')).focus();
    }
    return () => dialog.close();
  }, [signedIn]);

  async function carryOut(body) {
    const answer = await send?.(body);
    close();
    if (done) {
      notify(done);
    }
    return answer;
  }

  return h(
    'dialog',
    { ref: element, 'aria-labelledby': 'dialog-title', onClose: () => signedIn && !element.current?.open && close() },
    h('h2', { id: 'dialog-title' }, title),
    h(
      Form,
      { form, build, send: carryOut, verb: verb ?? 'Done', kind: danger ? 'primary danger' : 'primary', beside: (send || edit) && !lasting && button('Go back', close) },
      text && h('p', text),
      fields?.(form),
    ),
  );
}
