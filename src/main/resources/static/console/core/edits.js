// What a form has changed of a resource, and the request that changes just that.

const isRecord = (value) => value?.constructor === Object;
const isSame = (a, b) => JSON.stringify(a) === JSON.stringify(b);

/**
 * The fields in which after differs from before, each as it should be stored: with the parts of it that the form has not
 * changed, or does not know, taken from what is held. A field that was cleared is undefined.
 */
export function changesTo(held, before, after) {
  const changed = Object.keys({ ...before, ...after }).filter((name) => !isSame(before[name], after[name]));
  return Object.fromEntries(changed.map((name) => {
    const parts = [held[name], before[name], after[name]];
    // The fields of one mechanism or model mean nothing in another.
    const isOneKind = parts.every(isRecord) && ['type', 'model'].every((tag) => before[name][tag] === after[name][tag]);
    return [name, isOneKind ? { ...held[name], ...changesTo(...parts) } : after[name]];
  }));
}

/** As a PATCH has them, where null clears a field. */
export const asPatch = (changes) => Object.fromEntries(Object.entries(changes).map(([name, value]) => [name, value ?? null]));
