// The three bid languages, between the API's form and a draft: { language, lines: [{ channels, value }] }, all as typed.

import { Mistake, channels as parseChannels } from '../core/parse.js';
import { channelList } from '../core/words.js';

export const LANGUAGES = [
  ['by-count', 'By count', 'A value for any one channel, for any two, and so on.'],
  ['xor', 'Exact bundles', 'A value for each set of channels that you name. The site wins at most one.'],
  ['additive', 'Per channel', 'A value for each channel that you name. A bundle is worth their sum.'],
];

export const BLANK_LINE = { channels: '', value: '' };

export const takes = ({ languages }, language) => languages?.includes(language) ?? true;
export const languagesIn = (rules) => LANGUAGES.filter(([language]) => takes(rules, language));
export const blankFor = (rules) => ({ language: languagesIn(rules)[0][0], lines: [BLANK_LINE] });

export const isBlank = ({ lines }) => lines.every(({ channels, value }) => !channels.trim() && !value.trim());

export function draftOf(bid, money) {
  const pairs = {
    xor: () => bid.offers.map(({ channels, value }) => [channelList(channels), value]),
    'by-count': () => bid.values.map((value) => ['', value]),
    additive: () => {
      const byValue = new Map();
      Object.entries(bid.values).forEach(([channel, value]) => byValue.set(value, [...byValue.get(value) ?? [], Number(channel)]));
      return [...byValue].map(([value, channels]) => [channelList(channels), value]);
    },
  }[bid.language]();
  return { language: bid.language, lines: pairs.length === 0 ? [BLANK_LINE] : pairs.map(([channels, value]) => ({ channels, value: money.plain(value) })) };
}

/** Gives { bid, faults, lineOf }. A fault is { line, part, message }, and lineOf(field) finds the line of a field of the bid. */
export function bidOf(site, { language, lines }, money) {
  const faults = [];
  const read = (line, part, parse) => {
    try {
      if (!lines[line][part].trim()) {
        throw new Mistake(part === 'value' ? 'Give a value.' : 'Name the channels.');
      }
      return parse(lines[line][part].trim());
    } catch (fault) {
      if (!(fault instanceof Mistake)) {
        throw fault;
      }
      faults.push({ line, part, message: fault.message });
      return undefined;
    }
  };
  const indexIn = (field) => Number(/\d+/.exec(field)?.[0] ?? 0);

  if (language === 'by-count') {
    const given = lines.slice(0, lines.findLastIndex(({ value }) => value.trim()) + 1 || 1);
    const values = given.map(({ value }, line) => (value.trim() || line === given.length - 1 ? read(line, 'value', money.parse) : 0));
    return { bid: { site, language, values }, faults, lineOf: indexIn };
  }
  const offers = lines.flatMap(({ channels, value }, line) => (channels.trim() || value.trim()
    ? [{ line, channels: read(line, 'channels', parseChannels) ?? [], value: read(line, 'value', money.parse) }] : []));
  if (language === 'xor') {
    return { bid: { site, language, offers: offers.map(({ channels, value }) => ({ channels, value })) }, faults, lineOf: (field) => offers[indexIn(field)]?.line ?? 0 };
  }
  const values = {};
  for (const { line, channels, value } of offers) {
    for (const channel of channels) {
      if (channel in values) {
        faults.push({ line, part: 'channels', message: `Channel ${channel} has a value already.` });
      }
      values[channel] = value;
    }
  }
  return { bid: { site, language, values }, faults, lineOf: (field) => offers.find(({ channels }) => channels.includes(indexIn(field)))?.line ?? 0 };
}

export const widestFor = (site, rules) => Math.min(site.maxChannels ?? Infinity, rules.bundles.maxChannels ?? Infinity, (site.allowedChannels ?? rules.channels).length);

/** Whether it values no bundle at the reserve for its channels. */
export const isUnderReserve = (bid, reserve, widest) => ({
  xor: () => bid.offers.every(({ channels, value }) => value < reserve * channels.length),
  'by-count': () => bid.values.slice(0, widest).every((value, index) => value < reserve * (index + 1)),
  additive: () => Object.values(bid.values).every((value) => value < reserve),
}[bid.language]());

/** The value of the dearest bundle that the site may win under this reserve for each channel. No payment is higher. */
export function mostOwed(bid, site, rules, reserve = 0) {
  const widest = widestFor(site, rules);
  const highest = (values) => values.reduce((a, b) => Math.max(a, b), 0);
  const ifEnough = (value, width) => (value < reserve * width ? 0 : value);
  if (bid.language !== 'additive') {
    return highest(bid.language === 'xor' ? bid.offers.map(({ channels, value }) => ifEnough(value, channels.length))
      : bid.values.slice(0, widest).map((value, index) => ifEnough(value, index + 1)));
  }
  const allowed = new Set(site.allowedChannels ?? rules.channels);
  const valueOf = (channel) => bid.values[channel] ?? 0;
  // A channel under the reserve is won only to join two that are not.
  const wanted = [...allowed].filter((channel) => valueOf(channel) >= reserve);
  if (rules.bundles.shape !== 'contiguous') {
    return wanted.map(valueOf).sort((a, b) => b - a).slice(0, widest).reduce((a, b) => a + b, 0);
  }
  return highest(wanted.map((first) => {
    let [total, best] = [0, 0];
    for (let last = first; last < first + widest && allowed.has(last); last++) {
      total += valueOf(last);
      best = valueOf(last) < reserve ? best : Math.max(best, ifEnough(total, last - first + 1));
    }
    return best;
  }));
}
