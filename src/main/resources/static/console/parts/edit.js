// A form that edits what the service holds. Fields that are not touched follow the service, and only the others are sent.

import { Fault, getVersion, send } from '../core/api.js';
import { useState } from '../core/dom.js';
import { asPatch, changesTo } from '../core/edits.js';
import { ask } from './dialog.js';
import { readForm, useForm } from './form.js';
import { notify } from './notices.js';

const MOST_ATTEMPTS = 3;
const CLASH = 'Someone else has changed this meanwhile, so nothing was saved. Choose whose value counts, and save again.';

/**
 * Gives a form that saves itself, for a Form or a dialog.
 *
 * - path is read and written, and resource is what a live load last found there. If the form creates it, that may be null.
 * - valuesOf(resource, typed) gives the fields' texts. typed has those that the user has changed.
 * - build(read, values, resource) gives the API's fields, as for any form. A blank one is undefined.
 * - With whole(resource), the change is laid over that and sent by PUT. Without it, it is sent alone by PATCH.
 * - sendInstead(change, resource, conditions) may send the change by another route, and then gives a promise of the resource.
 * - confirm(change, resource) may give a question for ask, or a promise of one. done is said afterwards, and onSaved(answer) is called.
 */
export function useEdit({ path, resource: loaded, valuesOf, build, whole, creates, confirm, sendInstead, done, onSaved }) {
  const form = useForm();
  // By each field's name: its { value }, and the resource as it was when the user began to change it, as its { base }.
  const [edits, setEdits] = useState({});
  // What a save has found out, until the live load catches up.
  const [fresher, setFresher] = useState();
  const resource = fresher && fresher.over === loaded ? fresher.resource : loaded;
  const show = (found) => setFresher({ over: loaded, resource: found });
  const typed = Object.fromEntries(Object.entries(edits).map(([name, { value }]) => [name, value]));
  const valuesOver = (held) => ({ ...valuesOf(held, typed), ...typed });

  const bodyOf = (held, values, lenient) => readForm({ values }, (read) => build(read, values, held), lenient);

  // The fields that someone else has changed since the user began to, and not to the same effect, each with its text now.
  function clashesWith(held) {
    const [theirs, own] = [valuesOf(held, {}), valuesOver(held)];
    const effect = (values) => JSON.stringify(bodyOf(held, values, true));
    return new Map(Object.entries(edits)
      .filter(([name, { base }]) => theirs[name] !== valuesOf(base, {})[name] && effect(own) !== effect({ ...own, [name]: theirs[name] }))
      .map(([name]) => [name, theirs[name]]));
  }

  function changeOf(held) {
    if (clashesWith(held).size > 0) {
      throw new Fault(CLASH, 412);
    }
    const after = bodyOf(held, valuesOver(held));
    return held ? changesTo(whole?.(held) ?? held, bodyOf(held, valuesOf(held, {}), true), after) : after;
  }

  // A change by someone else between the read and the write fails the condition, and is then read and judged like any other.
  async function write(attempt = 1) {
    const { resource: held, conditions } = await getVersion(path);
    if (!held && !creates) {
      throw new Fault('Someone has removed this meanwhile, so nothing was saved.', 404);
    }
    show(held);
    if (attempt === 1 && Boolean(held) !== Boolean(resource)) {
      throw new Fault(`Someone else has just ${held ? 'set' : 'removed'} this, so nothing was saved. Look it over, and save again.`, 412);
    }
    const change = changeOf(held);
    if (Object.keys(change).length === 0) {
      return held;
    }
    try {
      return await (sendInstead?.(change, held, conditions)
        || send(whole ? 'PUT' : 'PATCH', path, whole ? { ...(held && whole(held)), ...change } : asPatch(change), {}, conditions));
    } catch (fault) {
      return fault.status === 412 && attempt < MOST_ATTEMPTS ? write(attempt + 1) : Promise.reject(fault);
    }
  }

  async function saveNow() {
    const answer = await write();
    show(answer);
    // What was typed while the request was under way stays, as a change to what has just been saved.
    setEdits((last) => Object.fromEntries(Object.entries(last)
      .filter(([name, edit]) => edit !== edits[name]).map(([name, edit]) => [name, { ...edit, base: answer }])));
    if (done) {
      notify(done);
    }
    onSaved?.(answer);
    return answer;
  }

  async function save() {
    const change = changeOf(resource);
    const question = await confirm?.(change, resource);
    return question ? ask({ ...question, send: saveNow }) : saveNow();
  }

  function set(changes) {
    form.dropConflict();
    setEdits((last) => {
      const untouched = valuesOf(resource, typed);
      const next = { ...last, ...Object.fromEntries(Object.entries(changes).map(([name, value]) => [name, { base: resource, ...last[name], value }])) };
      return Object.fromEntries(Object.entries(next).filter(([name, { value }]) => !(name in changes) || value !== untouched[name]));
    });
  }

  function settle(name, keepOwn) {
    setEdits(({ [name]: edit, ...others }) => (keepOwn ? { ...others, [name]: { ...edit, base: resource } } : others));
    form.setFault(null);
  }

  return { ...form, values: valuesOver(resource), resource, clashes: clashesWith(resource), set, settle, save };
}
