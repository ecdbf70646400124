// Reads what people type. Each function takes a text that is not blank, and throws a Mistake that says what to write.

const MOST_CHANNELS = 1024;

export class Mistake extends Error {}

export function number(text) {
  const plain = text.replace('−', '-').replace(/^([-+]?\d+),(\d{1,2}|\d{4,})$/, '$1.$2');
  if (!/^[-+]?(\d+\.?\d*|\.\d+)$/.test(plain)) {
    throw new Mistake('Write a number, with a point for decimals and no mark for thousands.');
  }
  return Number(plain);
}

const DOUBTFUL = /^[1-9]\d{0,2}[.,]\d{3}$/;

/** For a length or a frequency, where 1.500 means 1500 in much of the world. */
export function quantity(text) {
  if (DOUBTFUL.test(text)) {
    throw new Mistake(`That could be read in two ways. Write ${text.replace(/\D/, '')} or ${quantityText(Number(text.replace(',', '.')))}.`);
  }
  return number(text);
}

/** What quantity reads as this value. */
export const quantityText = (value = '') => `${value}${DOUBTFUL.test(value) ? '0' : ''}`;

export function integer(text) {
  if (!/^\d{1,15}$/.test(text)) {
    throw new Mistake('Write a whole number.');
  }
  return Number(text);
}

export function channels(text) {
  const all = new Set();
  for (const part of text.replace(/\s*[-–]\s*/g, '-').split(/[\s,;]+/).filter(Boolean)) {
    const [, from, to = from] = /^(\d{1,9})(?:-(\d{1,9}))?$/.exec(part) ?? [];
    if (from === undefined || Number(to) < Number(from) || to - from >= MOST_CHANNELS) {
      throw new Mistake('Write channels as in 1-3, 7.');
    }
    for (let channel = Number(from); channel <= Number(to); channel++) {
      all.add(channel);
    }
  }
  return [...all].sort((a, b) => a - b);
}

export function json(text) {
  try {
    return JSON.parse(text);
  } catch (fault) {
    throw new Mistake(`This is not JSON: ${fault.message}`);
  }
}

export const linesOf = (text) => text.split('\n').map((line) => line.trim()).filter(Boolean);

/** The service keeps a reason as one line. */
export const oneLine = (text) => text.replace(/\s+/g, ' ');

/** A "latitude, longitude" on each line, as GeoJSON positions. */
export function corners(text) {
  return linesOf(text).map((line, index) => {
    const parts = line.split(/[\s,;]+/).map(Number);
    if (parts.length !== 2 || !(Math.abs(parts[0]) <= 90 && Math.abs(parts[1]) <= 180)) {
      throw new Mistake(`Write corner ${index + 1} as latitude, longitude.`);
    }
    return parts.reverse();
  });
}

export function polygon(text) {
  const ring = corners(text);
  if (ring.length < 3) {
    throw new Mistake('An area needs at least three corners.');
  }
  return { type: 'Polygon', coordinates: [[...ring, ring[0]]] };
}

/** For what is still being typed: undefined in place of a mistake. */
export function attempt(parse, text) {
  try {
    return text?.trim() ? parse(text.trim()) : undefined;
  } catch (fault) {
    if (fault instanceof Mistake) {
      return undefined;
    }
    throw fault;
  }
}
