// Short messages at the edge of the page, which screen readers read out.

import { h, store } from '../core/dom.js';
import { names, warningsIn } from '../core/errors.js';
import { placeOnShow, route } from '../core/route.js';

const MOST = 3;
const SHOWN_MILLISECONDS = 7000;
const notices = store([]);

const dismiss = (notice) => notices.set(notices.get().filter((other) => other !== notice));

/**
 * A 'warning' or a 'fault' stays until it is dismissed, or the user has had time to read it and moves on. A subject lets it be
 * retracted. place is the { marketId, roundId } that it speaks of, with namesRound if the round is to be named on every page.
 */
export function notify(text, kind = 'news', subject, place = placeOnShow()) {
  const notice = { text, kind, subject, place, key: `${place.marketId} ${place.namesRound ? place.roundId : ''} ${text}`, since: performance.now() };
  const others = notices.get().filter((other) => other.key !== notice.key);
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

// A notice outlasts its page. Anywhere else it names its market or its round, or “this market” would mean the one on show.
function withPlace({ text, place: { marketId, roundId, namesRound } }) {
  const shown = placeOnShow();
  const needsRound = namesRound || (roundId !== shown.roundId && /\b(this|the) round\b/i.test(text));
  const [market, round] = [marketId !== shown.marketId && names.get(marketId), needsRound && names.get(roundId)];
  const place = market ? [market, round].filter(Boolean).join(', ') : round && round.replace(/^r/, 'R');
  return place ? `${place}: ${text}` : text;
}

export function Notices() {
  route.use();
  return h('div.notices', { role: 'status' }, notices.use().map((notice) => h(
    'div.notice',
    { key: notice.key, class: notice.kind },
    h('span', withPlace(notice)),
    h('button.quiet', { 'aria-label': 'Dismiss', onClick: () => dismiss(notice) }, '×'),
  )));
}
