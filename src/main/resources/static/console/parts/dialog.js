// Asks before what cannot be undone. The request is sent while the dialog is open, so a refusal loses nothing.

import { h, store, useEffect, useLayoutEffect, useRef } from '../core/dom.js';
import { oneLine } from '../core/parse.js';
import { keyState } from '../core/session.js';
import { button } from './bits.js';
import { useEdit } from './edit.js';
import { Form, field, useForm } from './form.js';
import { notify } from './notices.js';

const current = store(null);
let asked = 0;

/**
 * { title, text, verb, danger, initial, fields(form), build, send, done }, as a Form has them. With edit, which is what
 * useEdit takes, it changes a resource. With neither that nor send it only tells.
 */
export function ask(question) {
  current.set({ ...question, key: ++asked });
}

export const reasonField = (optional) => field('reason', optional ? 'Reason (optional)' : 'Reason', { rows: 2, hint: 'Those whom it concerns can read it.' });

/** The same, for an act that takes a reason: send(reason). */
export function askWhy({ optional, fields, ...question }) {
  ask({
    danger: true,
    fields: (form) => [fields?.(form), reasonField(optional)],
    build: (read) => (optional ? read : read.required)('reason', oneLine),
    ...question,
  });
}

export function Dialogs() {
  const question = current.use();
  useEffect(() => {
    const close = () => current.set(null);
    addEventListener('hashchange', close);
    return () => removeEventListener('hashchange', close);
  }, []);
  return question && h(Dialog, { key: question.key, question, close: () => current.get() === question && current.set(null) });
}

/** A lasting question shows what cannot be shown again, so only its button closes it. */
export function Dialog({ question, close }) {
  const { title, text, verb, danger, initial, fields, build, send, edit, done, lasting } = question;
  const form = edit ? useEdit({ ...edit, done, onSaved: close }) : useForm(initial);
  const element = useRef();
  const signedIn = keyState.use() === 'present';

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

  function onClose() {
    if (signedIn && element.current?.open === false) {
      if (lasting) {
        element.current.showModal();
      } else {
        close();
      }
    }
  }

  return h(
    'dialog',
    { ref: element, 'aria-label': title, onClose },
    h('h2', title),
    h(
      Form,
      { form, build, send: carryOut, verb: verb ?? 'Done', kind: danger ? 'primary danger' : 'primary', beside: (send || edit) && !lasting && button('Go back', close) },
      text && h('p', text),
      fields?.(form),
    ),
  );
}
