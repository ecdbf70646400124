// Follows the event feed. It uses fetch, since an EventSource could send the key only in its URL.

import { request } from './api.js';
import { announce, topicsOfEvent } from './changes.js';
import { store } from './dom.js';

const LONGEST_PAUSE = 8000;
const START_MILLISECONDS = 3000;
// Several heartbeats. A connection that is silent for so long has died without saying so.
const LONGEST_SILENCE = 45000;

/** 'connecting', 'live' or 'lost'. */
export const connection = store('connecting');

let lastId = null;

/** Returns what stops it. A hidden tab gives up its connection, of which a browser has only six for each host. */
export function follow(onEvent) {
  let running;
  const restart = () => {
    running?.abort();
    running = new AbortController();
    if (!document.hidden) {
      keepReading(running.signal, onEvent);
    }
  };
  // No event tells of a bid, which another tab or a program may have placed meanwhile.
  const onVisibility = () => {
    restart();
    announce(document.hidden ? [] : ['bids']);
  };
  restart();
  document.addEventListener('visibilitychange', onVisibility);
  addEventListener('online', restart);
  addEventListener('offline', restart);
  return () => {
    running.abort();
    document.removeEventListener('visibilitychange', onVisibility);
    removeEventListener('online', restart);
    removeEventListener('offline', restart);
  };
}

async function keepReading(stopped, onEvent) {
  let pause = 500;
  while (!stopped.aborted) {
    try {
      for await (const { id, data } of frames(stopped)) {
        pause = 500;
        if (connection.get() !== 'live') {
          connection.set('live');
        }
        if (lastId === null) {
          announce(['everything']);
        }
        lastId = id ?? lastId;
        if (data) {
          const event = JSON.parse(data);
          announce(topicsOfEvent(event.type), /[^0-]/.test(event.marketId) ? event.marketId : undefined);
          onEvent(event);
        }
      }
    } catch (fault) {
      if (fault.status === 410) {
        // A restore of the database has lost that event.
        lastId = null;
      }
      if (!stopped.aborted) {
        connection.set('lost');
        // Where a proxy lets no stream through, rounds at least stay current.
        announce(['rounds']);
      }
    }
    await new Promise((resolve) => { setTimeout(resolve, pause * (0.5 + Math.random())); });
    pause = Math.min(LONGEST_PAUSE, 2 * pause);
  }
}

/** Asked before the first view loads, so that no change can fall between the two. */
export async function markStart() {
  try {
    for await (const { id } of lastId === null ? frames(AbortSignal.timeout(START_MILLISECONDS)) : []) {
      lastId = id;
      return;
    }
  } catch {
    // The stream that follows has every view load again, once it finds its place.
  }
}

async function* frames(stopped) {
  const attempt = new AbortController();
  const abort = () => attempt.abort();
  stopped.addEventListener('abort', abort);
  let watchdog = setTimeout(abort, LONGEST_SILENCE);
  try {
    const response = await request('/events', {
      query: { after: 'now', edits: true },
      headers: { Accept: 'text/event-stream', ...(lastId !== null && { 'Last-Event-ID': lastId }) },
      signal: attempt.signal,
    });
    const text = response.body.pipeThrough(new TextDecoderStream()).getReader();
    let rest = '';
    for (let chunk = await text.read(); !chunk.done; chunk = await text.read()) {
      clearTimeout(watchdog);
      watchdog = setTimeout(abort, LONGEST_SILENCE);
      const whole = (rest + chunk.value).split('\n\n');
      rest = whole.pop();
      for (const frame of whole) {
        yield Object.fromEntries(frame.split('\n').map((line) => /^(\w*): ?(.*)$/s.exec(line)?.slice(1) ?? []));
      }
    }
  } finally {
    clearTimeout(watchdog);
    stopped.removeEventListener('abort', abort);
    abort();
  }
}
