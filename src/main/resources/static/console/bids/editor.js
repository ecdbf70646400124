// The fields of one bid.

import { h, useEffect, useId, useRef, useState } from '../core/dom.js';
import { count, sentence } from '../core/words.js';
import { button } from '../parts/bits.js';
import { BLANK_LINE, LANGUAGES, takes } from './languages.js';

const LINES_AT_FIRST = 12;

/** Nothing where there is no choice. A bid in a language that is no longer taken still shows it. */
export function languageChoice(name, draft, rules, onChange, disabled) {
  const offered = LANGUAGES.filter(([language]) => takes(rules, language) || language === draft.language);
  return offered.length > 1 && h(
    'select',
    { 'aria-label': `Language for ${name}`, value: draft.language, disabled, onChange: ({ target }) => onChange({ ...draft, language: target.value }) },
    offered.map(([value, text, title]) => h('option', { value, title, disabled: !takes(rules, value) }, text)),
  );
}

/** name is for screen readers. faults are as bidOf gives them. */
export function BidLines({ name, draft, onChange, widest, money, faults = [], disabled }) {
  const id = useId();
  const element = useRef();
  const added = useRef(false);
  const [unfolded, setUnfolded] = useState(false);
  const { language, lines } = draft;
  const byCount = language === 'by-count';
  const shown = unfolded || faults.length > 0 ? lines : lines.slice(0, LINES_AT_FIRST);
  useEffect(() => {
    if (added.current) {
      added.current = false;
      element.current.querySelectorAll('.line')[lines.length - 1].querySelector('input').focus();
    }
  }, [lines.length]);

  function input(line, part, label, placeholder) {
    const invalid = faults.some((fault) => fault.line === line && fault.part === part);
    return h('input', {
      class: part,
      value: lines[line][part],
      placeholder,
      disabled,
      autocomplete: 'off',
      inputMode: part === 'value' ? 'decimal' : undefined,
      'aria-label': `${label} for ${name}`,
      'aria-invalid': invalid,
      'aria-describedby': invalid ? id : undefined,
      onInput: ({ target }) => onChange({ language, lines: lines.with(line, { ...lines[line], [part]: target.value }) }),
    });
  }

  function add() {
    added.current = true;
    setUnfolded(true);
    onChange({ language, lines: [...lines, BLANK_LINE] });
  }

  return h(
    'div.bid',
    { ref: element },
    shown.map((_, line) => h(
      'span.line',
      byCount ? h('span.count', `${line + 1} ch`) : input(line, 'channels', `Channels ${line + 1}`, language === 'xor' ? 'ch 1-2' : 'ch 1'),
      input(line, 'value', byCount ? `Value of ${count(line + 1, 'channel')}` : `Value ${line + 1}`, money.unit),
    )),
    shown.length < lines.length && button(`${lines.length - shown.length} more`, () => setUnfolded(true), 'small'),
    !disabled && (!byCount || lines.length < widest) && h('button.small', { type: 'button', 'aria-label': `Add a value for ${name}`, onClick: add }, '+'),
    faults.length > 0 && h('small.error', { id, role: 'alert' }, [...new Set(faults.map(({ message }) => sentence(message)))].join(' ')),
  );
}
