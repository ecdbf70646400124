// Data that a view shows, kept current.

import { announce, onChange } from './changes.js';
import { createContext, store, useContext, useEffect, useId, useMemo, useState } from './dom.js';
import { DAY, now } from './time.js';

const RETRY_MILLISECONDS = 2000;
// One act often makes several events.
const SETTLE_MILLISECONDS = 60;
// No event tells of a bid, which a colleague or a program may place at any time. A slow read is repeated less often.
const BIDS_MILLISECONDS = 15000;
const IDLE_PER_READ = 30;
const POLL_MILLISECONDS = 1000;
// A broker's money spans the markets, so what happens in one changes it in all.
const UNSCOPED_TOPICS = ['ledger', 'credit'];

/** The id of the market on show. Changes in others leave its views alone. */
export const MarketScope = createContext();

/** How many views on show have yet to read the service after a change whose answer was lost. */
export const unsureViews = store(0);

/**
 * Gives { data, fault, unsure }. It loads anew when one of the topics changes, and meanwhile keeps the old data. A change
 * of the inputs drops that, and any answer that is still on its way. Data without topics is taken never to change.
 */
export function useLoad(load, inputs, topics = []) {
  const scope = useContext(MarketScope);
  const turn = useMemo(() => ({}), inputs);
  const [state, setState] = useState({});
  useEffect(() => {
    let [running, again, ended, timer, doubts] = [false, false, false, 0, 0];
    const show = (change) => setState((last) => ({ ...(last.turn === turn && last), turn, ...change }));
    const later = (delay) => {
      clearTimeout(timer);
      timer = setTimeout(() => {
        timer = 0;
        run();
      }, delay);
    };
    async function run() {
      again = running;
      if (running || ended) {
        return;
      }
      running = true;
      const [started, doubtsBefore] = [performance.now(), doubts];
      const outcome = await Promise.resolve().then(load).then((data) => ({ data, fault: null }), (fault) => ({ fault }));
      running = false;
      if (ended) {
        return;
      }
      show({ ...outcome, ...(doubts === doubtsBefore && !outcome.fault?.isPassing && { unsure: false }) });
      if (again || doubts !== doubtsBefore || outcome.fault?.isPassing) {
        later(outcome.fault?.isPassing && !again ? RETRY_MILLISECONDS : 0);
      } else if (topics.includes('bids') && !document.hidden && !timer) {
        later(Math.max(BIDS_MILLISECONDS, IDLE_PER_READ * (performance.now() - started)));
      }
    }
    run();
    const unsubscribe = onChange((changed, marketId) => {
      if (changed.includes('doubt') && topics.length > 0) {
        doubts++;
        show({ unsure: true });
      }
      const isInScope = (topic) => !scope || !marketId || scope === marketId || UNSCOPED_TOPICS.includes(topic);
      if (changed.includes('everything') || changed.some((topic) => topics.includes(topic) && isInScope(topic))) {
        later(SETTLE_MILLISECONDS);
      }
    });
    return () => {
      ended = true;
      unsubscribe();
    };
  }, [turn]);
  const current = state.turn === turn ? state : {};
  useEffect(() => {
    const weight = current.unsure ? 1 : 0;
    unsureViews.set(unsureViews.get() + weight);
    return () => unsureViews.set(unsureViews.get() - weight);
  }, [current.unsure]);
  return current;
}

/** As useLoad, for work in the background: it asks again for as long as isUnfinished(data). */
export function usePolled(load, inputs, topics, isUnfinished) {
  const ownTopic = useId();
  const state = useLoad(load, inputs, [...topics, ownTopic]);
  useEffect(() => {
    const timer = state.data && isUnfinished(state.data) && setTimeout(() => announce([ownTopic]), POLL_MILLISECONDS);
    return () => clearTimeout(timer);
  }, [state.data]);
  return state;
}

/** No event tells that a time has come, such as a lease's end. This announces the topic at each of the instants that timesOf(data) gives. */
export function useAlarm(topic, { data }, timesOf) {
  const [rings, setRings] = useState(0);
  function ring() {
    announce([topic]);
    setRings(rings + 1);
  }
  useEffect(() => {
    const next = (data ? timesOf(data) : []).map(Date.parse).filter((at) => at > now() - POLL_MILLISECONDS).reduce((a, b) => Math.min(a, b), Infinity);
    const timer = next < Infinity && setTimeout(ring, Math.min(DAY, next - now()) + 2 * POLL_MILLISECONDS);
    return () => clearTimeout(timer);
  }, [data, rings]);
}

/** Counts up at this interval, for what no event announces. */
export function useTicks(milliseconds) {
  const [ticks, setTicks] = useState(0);
  useEffect(() => {
    const timer = setInterval(() => setTicks((last) => last + 1), milliseconds);
    return () => clearInterval(timer);
  }, [milliseconds]);
  return ticks;
}
