// Turns drafts into one request, and its refusal into faults beside the fields that caused them.

import { post } from '../core/api.js';
import { worded } from '../core/errors.js';
import { warnOf } from '../parts/notices.js';
import { bidOf, draftOf, isBlank } from './languages.js';

const readings = new WeakMap();
const unanswered = new WeakSet();

/** Remembered for each draft, since a file can fill the table with tens of thousands. */
export function reading(draft, money) {
  if (!readings.has(draft)) {
    readings.set(draft, bidOf(undefined, draft, money));
  }
  return readings.get(draft);
}

/** The sites whose drafts were sent without an answer, and which the service turns out to hold. */
export function takenUnanswered(drafts, placed, money, matchesQuery = () => true) {
  const textOf = (bid) => JSON.stringify(draftOf(bid, money));
  return [...drafts].filter(([site, draft]) => unanswered.has(draft) && placed.has(site) && matchesQuery(placed.get(site))
    && textOf(placed.get(site)) === textOf(reading(draft, money).bid)).map(([site]) => site);
}

/** All or nothing. Gives a Map from a site's id to its faults, which is empty if the bids were taken. */
export async function submit(route, query, drafts, money) {
  const sent = [...drafts].map(([site, draft]) => ({ site, draft, ...reading(draft, money) }));
  const cleared = [{ line: 0, part: 'value', message: 'Give a value, or undo this change and withdraw the bid.' }];
  const faults = new Map(sent.map(({ site, draft, ...read }) => [site, isBlank(draft) ? cleared : read.faults]).filter(([, found]) => found.length > 0));
  if (faults.size > 0) {
    return faults;
  }
  try {
    warnOf(await post(route, sent.map(({ site, bid }) => ({ ...bid, site })), query));
  } catch (refusal) {
    if (refusal.isInDoubt) {
      sent.forEach(({ draft }) => unanswered.add(draft));
    }
    for (const error of refusal.errors ?? []) {
      const [, index, rest] = /^\[(\d+)](.*)/.exec(error.field) ?? [];
      if (sent[index]) {
        const { site, lineOf } = sent[index];
        faults.set(site, [...faults.get(site) ?? [], { line: lineOf(rest), part: rest.includes('channels') ? 'channels' : 'value', message: worded(error) }]);
      }
    }
    if (faults.size === 0) {
      throw refusal;
    }
  }
  return faults;
}
