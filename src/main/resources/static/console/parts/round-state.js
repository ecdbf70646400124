// Where a round stands: its countdown while it is open, and its progress while it clears.

import { get } from '../core/api.js';
import { announce } from '../core/changes.js';
import { h, useEffect, useState } from '../core/dom.js';
import { warningsIn } from '../core/errors.js';
import { useTicks } from '../core/load.js';
import { MINUTE, now, remaining, time } from '../core/time.js';
import { count, joined, whole } from '../core/words.js';

export function Countdown({ until }) {
  useTicks(500);
  const left = Date.parse(until) - now();
  return h('span.countdown', { role: 'timer', class: left < 5 * MINUTE && 'soon' }, left > 0 ? `${remaining(left)} left` : 'Time is up');
}

// No event tells of progress, so it is asked for.
function Progress({ round }) {
  const ticks = useTicks(1000);
  const [{ progress, waitingFor, warnings }, setLatest] = useState(round);
  useEffect(() => {
    get(`/rounds/${round.id}`).then((latest) => (latest.state === 'clearing' ? setLatest(latest) : announce(['rounds'])), () => {});
  }, [ticks]);
  if (waitingFor) {
    return 'Waits for an earlier round';
  }
  if (warnings) {
    return warningsIn({ warnings }).join(' ');
  }
  const isCounting = progress?.sitesDone > 0;
  return h(
    'span.progress',
    // One hard search can run for minutes before any site is solved, so the bar and the work show that it is alive.
    h('progress', { key: isCounting, 'aria-label': 'Sites solved', ...(isCounting && { max: progress.sites, value: progress.sitesDone }) }),
    progress?.sites ? joined(`${whole(progress.sitesDone)} of ${count(progress.sites, 'site')} solved`, progress.work && `work so far: ${whole(progress.work)}`) : 'Starting',
  );
}

export function standing(round) {
  switch (round.state) {
    case 'scheduled': return `Opens ${time(round.opensAt)}`;
    case 'open': return [`Closes ${time(round.closesAt)} · `, h(Countdown, { until: round.closesAt })];
    case 'clearing': return h(Progress, { round, key: round.id });
    default: return round.closedAt ? `Closed ${time(round.closedAt)}` : 'Never closed';
  }
}
