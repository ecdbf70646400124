// Data that a view shows, kept current.

import { onChange } from './changes.js';
import { createContext, useContext, useEffect, useMemo, useState } from './dom.js';

const RETRY_MILLISECONDS = 2000;
// One act often makes several events.
const SETTLE_MILLISECONDS = 60;

/** The id of the market on show. Changes in others leave its views alone. */
export const MarketScope = createContext();

/**
 * Gives { data, fault }. It loads anew when one of the topics changes, and meanwhile keeps the old data. A change of the
 * inputs drops that, and any answer that is still on its way.
 */
export function useLoad(load, inputs, topics = []) {
  const scope = useContext(MarketScope);
  const turn = useMemo(() => ({}), inputs);
  const [state, setState] = useState({});
  useEffect(() => {
    let [running, again, ended, timer] = [false, false, false, 0];
    const later = (delay) => {
      clearTimeout(timer);
      timer = setTimeout(run, delay);
    };
    async function run() {
      again = running;
      if (running || ended) {
        return;
      }
      running = true;
      const outcome = await Promise.resolve().then(load).then((data) => ({ data, fault: null }), (fault) => ({ fault }));
      running = false;
      if (!ended) {
        setState((last) => ({ ...(last.turn === turn && last), turn, ...outcome }));
        if (again || outcome.fault?.isPassing) {
          later(again ? 0 : RETRY_MILLISECONDS);
        }
      }
    }
    run();
    const unsubscribe = onChange((changed, marketId) => {
      if (changed.includes('everything') || (changed.some((topic) => topics.includes(topic)) && (!scope || !marketId || scope === marketId))) {
        later(SETTLE_MILLISECONDS);
      }
    });
    return () => {
      ended = true;
      unsubscribe();
    };
  }, [turn]);
  return state.turn === turn ? state : {};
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
