// Small pieces that many views use.

import { Fragment, h, useEffect, useLayoutEffect, useRef, useState } from '../core/dom.js';
import { href, route } from '../core/route.js';
import { notify, warnOf } from './notices.js';

// Longer than a double click. Its second half would else land on what the first has made of the button.
const LEAST_BUSY_MILLISECONDS = 600;

export const badge = (state, text = state) => h('span.badge', { class: state }, text);
export const link = (path, text, query) => h('a', { href: href(path, query) }, text);
export const linkButton = (path, text, kind = '', query = {}) => h('a.button', { href: href(path, query), class: kind }, text);
export const button = (text, onClick, kind = '') => h('button', { type: 'button', onClick, class: kind }, text);
export const card = (title, ...content) => h('section.card', title && h('h2', title), ...content);
export const actions = (...buttons) => h('div.actions', ...buttons);
export const empty = (text, ...buttons) => h('div.card.empty', h('p', text), actions(...buttons));
export const notes = (lines = []) => lines.length > 0 && h('ul.notes', lines.map((line) => h('li', line)));

/** Pairs of a name and a value. Those without a value are left out. */
export function facts(pairs) {
  return h('dl.facts', pairs.filter((pair) => pair && pair[1]).map(([name, value]) => h(Fragment, h('dt', name), h('dd', value))));
}

/** Triples of a name, a value and a remark. */
export function figures(all) {
  return h('section.figures', { 'aria-label': 'Key figures' }, all.map(([name, value, remark]) => (
    h('div.card', h('small', name), h('strong', value), h('small', remark)))));
}

function Tabs({ label, shown, current }) {
  const element = useRef();
  const [ends, setEnds] = useState('');
  function findEnds() {
    const { scrollLeft, scrollWidth, clientWidth } = element.current;
    setEnds(`${scrollLeft > 1 ? 'more-before' : ''} ${scrollLeft + clientWidth < scrollWidth - 1 ? 'more-after' : ''}`);
  }
  useLayoutEffect(() => {
    const nav = element.current;
    const resizes = new ResizeObserver(() => {
      const tab = nav.querySelector('[aria-current]');
      nav.scrollLeft = tab ? tab.offsetLeft - (nav.clientWidth - tab.offsetWidth) / 2 : 0;
      findEnds();
    });
    resizes.observe(nav);
    return () => resizes.disconnect();
  }, [current, shown.length]);
  return h('nav.tabs', { ref: element, class: ends, 'aria-label': label, onScroll: findEnds }, shown.map(([path, name]) => (
    h('a', { href: href(path), 'aria-current': path === current ? 'page' : undefined }, name))));
}

/** Pairs of a path and a name. The longest path that leads to the view on show is the current one, which is kept in view. */
export function tabs(label, all) {
  const shown = all.filter(Boolean);
  const current = shown.map(([path]) => path).filter((path) => `${route.get().path}/`.startsWith(`${path}/`))
    .sort((a, b) => b.length - a.length)[0];
  return h(Tabs, { label, shown, current });
}

export function Title({ text, level = 'h1', beside, children }) {
  useEffect(() => {
    if (level === 'h1') {
      document.title = `${text} · Bandlot`;
    }
  }, [text]);
  return h('div.title', h(level, text), beside, children && actions(children));
}

/** Shows what useLoad gave. Old data stays on show under a fault. */
export function loaded({ data, fault }, show) {
  return h(
    Fragment,
    fault && h('p.alert', { role: 'alert', class: fault.status === 0 && 'unanswered' }, fault.message, fault.isPassing && ' Trying again…'),
    h(Fragment, data === undefined ? !fault && h('p.loading', 'Loading…') : show(data)),
  );
}

/** A button for what needs no question first. */
export function Action({ run, done, kind, children }) {
  const [busy, setBusy] = useState(false);
  async function onClick() {
    if (busy) {
      return;
    }
    setBusy(true);
    const rested = new Promise((resolve) => { setTimeout(resolve, LEAST_BUSY_MILLISECONDS); });
    try {
      warnOf(await run());
      if (done) {
        notify(done);
      }
    } catch (fault) {
      notify(fault.message, 'fault');
    }
    await rested;
    setBusy(false);
  }
  return h('button', { type: 'button', class: kind, 'aria-busy': busy, onClick }, children);
}

/** A key, which the service shows only once. */
export function Secret({ value }) {
  return h(
    'div.secret',
    h('code', value),
    navigator.clipboard && h(Action, { run: () => navigator.clipboard.writeText(value), done: 'Copied.' }, 'Copy'),
  );
}
