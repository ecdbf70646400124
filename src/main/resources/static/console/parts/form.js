// Forms whose errors appear beside their field. A field is named as the API names it, so the service's errors find it too.

import { Fault } from '../core/api.js';
import { createContext, h, useContext, useEffect, useId, useRef, useState } from '../core/dom.js';
import { hasWords, warningsIn, worded } from '../core/errors.js';
import { notesIn, wordedNote } from '../core/file-options.js';
import { Mistake } from '../core/parse.js';
import { time } from '../core/time.js';
import { fieldName, sentence } from '../core/words.js';
import { actions, button, notes } from './bits.js';
import { warnOf } from './notices.js';

const MOST_FAULTS_SHOWN = 8;
const Current = createContext();

export function useForm(initial = {}) {
  const [values, setValues] = useState(initial);
  const [fault, setFault] = useState(null);
  // The fields enter their names as they are drawn.
  const names = new Set();
  // Kept between drawings, since a message may stand above the field that it names.
  const controls = useRef(new Map()).current;
  const reset = (kept = []) => setValues((last) => ({ ...initial, ...Object.fromEntries(kept.map((name) => [name, last[name]])) }));
  // A conflict that names no field was found in the values as they were sent, and may not hold for others.
  const dropConflict = () => setFault((last) => (last?.status === 409 && !last.errors?.some(({ field }) => field) ? null : last));
  function set(changes) {
    dropConflict();
    setValues((last) => ({ ...last, ...changes }));
  }
  return { values, fault, setFault, dropConflict, names, controls, reset, set };
}

/** The form that a field stands in. */
export const useEnclosingForm = () => useContext(Current);

// The longest name that the error's field starts with, or else the option that its code or a file's error advises.
function ownerOf({ field, message, values }, names) {
  const path = field.replace(/^(\[0]|properties)\.?/, '');
  const all = [...names].sort((a, b) => b.length - a.length);
  return all.find((name) => path === name || path.startsWith(`${name}.`) || path.startsWith(`${name}[`))
    ?? all.find((name) => name === values?.option || message.includes(`option ${name}`));
}

// A place in a file is worth saying. A path in a request means nothing to someone who never saw the request.
function withPlace(error, controls, besideField) {
  const isPath = /^[\w.[\]]*$/.test(error.field);
  const place = !isPath ? error.field : !besideField && !hasWords(error) && fieldName(/(\w*)(\[\d+])*$/.exec(error.field)[1]);
  return sentence([place, worded(error, controls)].filter(Boolean).join(': '));
}

/**
 * Calls build(read, values), where read(name, parse) gives undefined for a blank field, and read.required refuses one.
 * If lenient, a field with a mistake counts as blank.
 */
export function readForm(form, build, lenient = false) {
  const errors = [];
  const read = (name, parse = (text) => text) => {
    const text = `${form.values[name] ?? ''}`.trim();
    try {
      return text === '' ? undefined : parse(text);
    } catch (fault) {
      if (!(fault instanceof Mistake)) {
        throw fault;
      }
      errors.push({ field: name, message: fault.message });
      return undefined;
    }
  };
  read.required = (name, parse) => {
    if (`${form.values[name] ?? ''}`.trim() === '') {
      errors.push({ field: name, message: 'This is needed.' });
    }
    return read(name, parse);
  };
  const body = build(read, form.values);
  if (errors.length > 0 && !lenient) {
    throw new Fault('', 422, errors);
  }
  return body;
}

/** On submission: send(build(read, values)), unless the form is from useEdit and saves itself. Without a verb it has no button. */
export function Form({ form, build = () => undefined, send, verb, kind = 'primary', disabled, beside, children }) {
  const [busy, setBusy] = useState(false);
  const element = useRef();
  const submitted = useRef(false);
  useEffect(() => {
    const first = element.current.querySelector('[aria-invalid=true], .alert');
    element.current.querySelectorAll('details:has([aria-invalid=true])').forEach((details) => details.toggleAttribute('open', true));
    if (form.fault && submitted.current) {
      submitted.current = false;
      first?.focus();
    }
  }, [form.fault]);

  async function onSubmit(event) {
    event.preventDefault();
    if (busy || disabled) {
      return;
    }
    setBusy(true);
    submitted.current = true;
    try {
      // A time that is half filled in reads as blank, which often has a meaning of its own.
      const unfinished = [...element.current.elements].filter((control) => control.validity.badInput);
      if (unfinished.length > 0) {
        throw new Fault('', 422, unfinished.map(({ name }) => ({ field: name, message: 'Complete it, or clear it.' })));
      }
      warnOf(await (form.save ? form.save() : send(readForm(form, build))), form.controls);
      form.setFault(null);
    } catch (fault) {
      form.setFault(fault);
    }
    setBusy(false);
  }

  return h(
    'form',
    { ref: element, noValidate: true, onSubmit },
    h(Current.Provider, { value: form }, children, h(OtherFaults)),
    verb && h('div.actions', h('button', { class: kind, disabled, 'aria-busy': busy }, verb), beside),
  );
}

// Comes last, when the fields have given their names.
function OtherFaults() {
  const { fault, names, controls } = useContext(Current);
  if (!fault) {
    return null;
  }
  const lines = !fault.errors?.length ? [fault.message]
    : [...new Set(fault.errors.filter((error) => !ownerOf(error, names)).map((error) => withPlace(error, controls)))];
  return lines.length > 0 && h(
    'div.alert',
    { role: 'alert', tabIndex: -1 },
    lines.slice(0, MOST_FAULTS_SHOWN).map((line) => h('p', line)),
    lines.length > MOST_FAULTS_SHOWN && h('p', `And ${lines.length - MOST_FAULTS_SHOWN} more.`),
  );
}

function clashOf(form, name, { options, type }) {
  const theirs = form.clashes.get(name);
  const text = type === 'checkbox' ? (theirs ? 'on' : 'off') : options?.find((option) => option?.[0] === theirs)?.[1] ?? `${theirs ?? ''}`;
  return [
    text === '' ? 'Someone else has cleared this meanwhile.' : `Someone else has set this to “${type === 'datetime-local' ? time(text) : text}” meanwhile.`,
    actions(button('Take theirs', () => form.settle(name, false), 'small'), button('Keep mine', () => form.settle(name, true), 'small')),
  ];
}

/** With options, pairs of a value and its name, it is a list; with rows, a box of text. */
export function Field({ name, label, hint, options, suggestions, onChange, ...props }) {
  const form = useContext(Current);
  const id = useId();
  form.names.add(name);
  form.controls.set(name, { label, options });
  const error = form.fault?.errors?.find((each) => ownerOf(each, form.names) === name);
  const complaint = form.clashes?.has(name) ? clashOf(form, name, { options, ...props }) : error && withPlace(error, form.controls, true);
  const isTick = props.type === 'checkbox';
  const shared = {
    id,
    name,
    autocomplete: 'off',
    'aria-invalid': Boolean(complaint),
    'aria-describedby': `${id}-note`,
    [isTick ? 'checked' : 'value']: form.values[name] ?? (isTick ? false : ''),
    [options ? 'onChange' : 'onInput']: ({ target }) => {
      const value = isTick ? target.checked : target.value;
      form.set({ [name]: value, ...onChange?.(value) });
      if (error) {
        const errors = form.fault.errors.filter((each) => ownerOf(each, form.names) !== name);
        form.setFault(errors.length > 0 ? { errors } : null);
      }
    },
    ...props,
  };
  return h(
    'div.field',
    { class: isTick && 'tick' },
    h('label', { for: id }, label),
    options
      ? h('select', shared, options.filter(Boolean).map(([value, text]) => h('option', { value }, text)))
      : h(props.rows ? 'textarea' : 'input', { ...shared, list: suggestions && `${id}-list` }),
    suggestions && h('datalist', { id: `${id}-list` }, suggestions.map((value) => h('option', { value }))),
    h('small', { id: `${id}-note`, class: complaint && 'error' }, complaint || hint),
  );
}

/** What the service said of a file that it has read. */
export const notesOn = (answer, form) => notes([...new Set([...notesIn(answer).map((note) => wordedNote(note, form.controls) ?? worded(note, form.controls)), ...warningsIn(answer, form.controls)])]);

export const field = (name, label, props = {}) => h(Field, { key: name, name, label, ...props });
export const numberField = (name, label, props = {}) => field(name, label, { inputMode: 'decimal', ...props });
export const timeField = (name, label, props = {}) => field(name, label, { type: 'datetime-local', ...props });
export const tickField = (name, label, props = {}) => field(name, label, { type: 'checkbox', ...props });
export const row = (...fields) => h('div.row', ...fields);
export const group = (title) => h('h3.group', title);
export const more = (summary, ...fields) => h('details', h('summary', summary), h('div.stack', ...fields));
