// Times in the viewer's zone, by the service's clock.

import { Mistake } from './parse.js';

export const ZONE = Intl.DateTimeFormat().resolvedOptions().timeZone;
export const [MINUTE, HOUR, DAY] = [60e3, 3600e3, 86400e3];

const PARTS = { day: 'numeric', month: 'short', year: 'numeric', hour: '2-digit', minute: '2-digit' };
const MINUTES = new Intl.DateTimeFormat('en-GB', { ...PARTS, timeZoneName: 'short' });
const SECONDS = new Intl.DateTimeFormat('en-GB', { ...PARTS, second: '2-digit', timeZoneName: 'short' });

let skew = 0;

// The header has only whole seconds, so a smaller difference is no evidence.
export function setClock(date) {
  const difference = Date.parse(date) + 500 - Date.now();
  if (Math.abs(difference - skew) > 2000) {
    skew = difference;
  }
}

export const now = () => Date.now() + skew;
export const time = (instant) => (instant ? MINUTES.format(new Date(instant)) : '');
export const exactTime = (instant) => SECONDS.format(new Date(instant));
export const period = (from, until) => (until ? `${time(from)} to ${time(until)}` : 'until further notice');

export function remaining(milliseconds) {
  const days = Math.floor(milliseconds / DAY);
  const date = new Date(milliseconds);
  return days > 0 ? `${days} d ${date.getUTCHours()} h` : date.toISOString().slice(11, 19);
}

/** The service writes the times in its messages in UTC. An example of how to write one stays as it is. */
export const withLocalTimes = (text) => text.replace(/(?<!such as )\d{4}-\d\d-\d\dT[\d:.]+Z/g, (instant) => (Number.isNaN(Date.parse(instant)) ? instant : time(instant)));

/** As an input of type datetime-local has it. */
export function toInput(instant) {
  const date = new Date(instant);
  return new Date(date - date.getTimezoneOffset() * MINUTE).toISOString().slice(0, 16);
}

export function parseTime(text) {
  const date = new Date(text);
  if (Number.isNaN(date.getTime()) || toInput(date) !== text.slice(0, 16)) {
    throw new Mistake(`There is no such time in ${ZONE}.`);
  }
  return date.toISOString();
}

const ISO_LENGTH = /^P(?:(\d+)Y)?(?:(\d+)M)?(?:(\d+)W)?(?:(\d+)D)?(?:T(?:(\d+)H)?(?:(\d+)M)?(?:([\d.]+)S)?)?$/;

// In the order of ISO 8601: how each is typed, and how many of the next it holds.
const UNITS = [['y|yrs?|years?', 12], ['mos?|months?'], ['w|wks?|weeks?', 7], ['d|days?', 24], ['h|hrs?|hours?', 60], ['m|mins?|minutes?', 60], ['s|secs?|seconds?']];
// Three decimals could be thousands.
const TYPED_LENGTH = new RegExp(`^${UNITS.map(([unit]) => String.raw`(?:(\d+(?:[.,](?:\d{1,2}|\d{4,}))?) *(?:${unit})(?:,? *(?:and )?))?`).join('')}$`, 'i');

/** From "1 month", "1.5 h" or "1 day 6 h" to ISO 8601. */
export function parseLength(text) {
  const counts = TYPED_LENGTH.exec(text)?.slice(1).map((count = '0') => Number(count.replace(',', '.'))) ?? [];
  if (!counts.some((count) => count > 0)) {
    throw new Mistake('Write a length such as 30 min, 1.5 h, 1 day or 3 months.');
  }
  UNITS.slice(0, -1).forEach(([, holds], index) => {
    const fraction = counts[index] % 1;
    if (fraction > 0 && !holds) {
      throw new Mistake('Months differ in length, so write whole months, and weeks or days for the rest.');
    }
    counts[index] = Math.floor(counts[index]);
    counts[index + 1] = Number((counts[index + 1] + fraction * (holds ?? 0)).toFixed(6));
  });
  const parts = counts.map((count, index) => (count > 0 ? count + 'YMWDHMS'[index] : ''));
  const clock = parts.slice(4).join('');
  return `P${parts.slice(0, 4).join('')}${clock && `T${clock}`}`;
}

/** From ISO 8601 to the words that parseLength reads. */
export function length(iso) {
  const [, years, months, weeks, days = 0, hours = 0, minutes, seconds] = ISO_LENGTH.exec(iso ?? '') ?? [];
  const counted = (count, unit) => count > 0 && `${count} ${unit}${Number(count) === 1 ? '' : 's'}`;
  return [
    counted(years, 'year'), counted(months, 'month'), counted(weeks, 'week'), counted(Number(days) + Math.floor(hours / 24), 'day'),
    hours % 24 && `${hours % 24} h`, minutes && `${minutes} min`, seconds && `${seconds} s`,
  ].filter(Boolean).join(' ');
}

/** Whether an ISO 8601 length counts years, months or weeks, and so depends on a time zone. */
export const hasCalendarUnits = (iso) => ISO_LENGTH.exec(iso ?? '')?.slice(1, 4).some((count) => count > 0) ?? false;
