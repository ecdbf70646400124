// Preact, which the page loads as plain scripts, since its modules would need an inline import map.

export const { Fragment, createContext, render } = preact;
export const { useContext, useEffect, useErrorBoundary, useId, useLayoutEffect, useMemo, useRef, useState } = preactHooks;

const isProps = (value) => value?.constructor === Object;

/** As in h('button.primary', { onClick }, 'Save'). The props may be left out. A string is always text, never markup. */
export function h(type, ...rest) {
  const props = isProps(rest[0]) ? rest.shift() : {};
  if (typeof type !== 'string') {
    return preact.h(type, props, ...rest);
  }
  const [tag, ...classes] = type.split('.');
  return preact.h(tag, { ...props, class: [...classes, props.class].filter(Boolean).join(' ') || undefined }, ...rest);
}

const kept = new Map();

/** As useState, but the value under this name outlasts a change of view. */
export function useKept(name, initial) {
  if (!kept.has(name)) {
    kept.set(name, store(initial));
  }
  return [kept.get(name).use(), kept.get(name).set];
}

/** A value that outlives the components that show it. */
export function store(value) {
  const listeners = new Set();
  return {
    get: () => value,
    set(next) {
      value = next;
      listeners.forEach((listener) => listener({}));
    },
    use() {
      const [, redraw] = useState();
      useLayoutEffect(() => {
        listeners.add(redraw);
        return () => listeners.delete(redraw);
      }, []);
      return value;
    },
  };
}
