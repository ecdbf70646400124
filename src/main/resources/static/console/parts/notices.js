// Short messages at the edge of the page, which screen readers read out.

import { h, store } from '../core/dom.js';
import { warningsIn } from '../core/errors.js';

const MOST = 3;
const SHOWN_MILLISECONDS = 7000;
const notices = store([]);

const dismiss = (notice) => notices.set(notices.get().filter((other) => other !== notice));

/** A 'warning' or a 'fault' stays until it is dismissed, or the user has had time to read it and moves on. A subject lets it be retracted. */
export function notify(text, kind = 'news', subject) {
  const notice = { text, kind, subject, since: performance.now() };
  const others = notices.get().filter((other) => other.text !== text);
  const passing = others.filter((other) => other.kind === 'news').slice(1 - MOST);
  notices.set([...others.filter((other) => other.kind !== 'news' || passing.includes(other)), notice]);
  if (kind === 'news') {
    setTimeout(() => dismiss(notice), SHOWN_MILLISECONDS);
  }
}

/** For what may no longer be true. */
export const retract = (subject) => notices.set(notices.get().filter((notice) => notice.subject !== subject));

addEventListener('hashchange', () => notices.set(notices.get().filter(({ since }) => performance.now() - since < SHOWN_MILLISECONDS)));

/** An answer's warnings take the place of the last one's, which the change may have made untrue. */
export function warnOf(answer, controls) {
  if (answer) {
    retract('answer');
  }
  warningsIn(answer, controls).forEach((warning) => notify(warning, 'warning', 'answer'));
}

export function Notices() {
  return h('div.notices', { role: 'status' }, notices.use().map((notice) => h(
    'div.notice',
    { key: notice.text, class: notice.kind },
    h('span', notice.text),
    h('button.quiet', { 'aria-label': 'Dismiss', onClick: () => dismiss(notice) }, '×'),
  )));
}
