// Sites of one shape in one place, such as those on a lot, or a site and its buyer's copy. They are drawn as one ground, since
// on top of each other their colours would blend into none of the legend's.

import { count } from '../core/words.js';

// A ground has the first of these that one of its sites has.
const TONES = ['draft', 'pending', 'own', 'rival'];
const MEASURES = ['west', 'north', 'east', 'south', 'radius', 'solid'];

const isSamePath = (a, b) => a.length === b.length && a.every(([x, y], index) => x === b[index][0] && y === b[index][1]);
const isSameShape = (a, b) => MEASURES.every((name) => a[name] === b[name]) && a.paths?.length === b.paths?.length
  && (a.paths ?? []).every((path, index) => isSamePath(path, b.paths[index]));
const isSite = ({ of }) => TONES.includes(of.tone ?? 'rival');
const isOnAir = (site) => Math.sign(site.onAir?.length ?? 0);

/** The marks, with one in place of those that have the same shape. Its onAir has the channels of them all. */
export function groundsOf(marks) {
  const stacks = [];
  const byMiddle = new Map();
  for (const mark of marks) {
    // A number is a far quicker key than a text, and those that share one are still compared.
    const key = mark.x + Math.PI * mark.y;
    const near = isSite(mark) ? byMiddle.get(key) ?? byMiddle.set(key, []).get(key) : [];
    const stack = near.find(([first]) => isSameShape(first, mark));
    if (stack) {
      stack.push(mark);
    } else {
      stacks.push([mark]);
      near.push(stacks.at(-1));
    }
  }
  return stacks.map((stack) => (stack.length === 1 ? stack[0] : merged(stack)));
}

function merged(stack) {
  const all = stack.map(({ of }) => of).sort((a, b) => isOnAir(b) - isOnAir(a));
  // A change that waits has the id of its site.
  const ids = new Set();
  const sites = all.filter(({ id }) => !ids.has(id) && ids.add(id));
  const lot = all.find(({ isLot }) => isLot);
  const { id, name } = lot ?? (sites.length === 1 ? sites[0] : { id: sites[0].id, name: nameOfAll(sites) });
  const onAir = [...new Set(all.flatMap((site) => site.onAir ?? []))].sort((a, b) => a - b);
  return { ...stack[0], sites, of: { id, name, onAir, isLot: Boolean(lot), tone: TONES.find((tone) => all.some((site) => site.tone === tone)) } };
}

/** Those on the air come first. */
export const sitesOn = (ground) => ground.sites ?? [ground.of];

export function nameOfAll(sites) {
  const [{ lot }] = sites;
  return count(sites.length, 'site') + (lot && sites.every((site) => site.lot === lot) ? ` on ${lot}` : '');
}
