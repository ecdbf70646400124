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

/** The service writes the times in its messages in UTC. */
export const withLocalTimes = (text) => text.replace(/\d{4}-\d\d-\d\dT[\d:.]+Z/g, (instant) => (Number.isNaN(Date.parse(instant)) ? instant : time(instant)));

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

const TYPED_LENGTH = new RegExp(`^${[
  String.raw`(\d+) ?y(?:ears?)?`, String.raw`(\d+) ?mo(?:nths?)?`, String.raw`(\d+) ?w(?:eeks?)?`, String.raw`(\d+) ?d(?:ays?)?`,
  String.raw`(\d+) ?h(?:ours?)?`, String.raw`(\d+) ?m(?:in(?:utes?)?)?`, String.raw`([\d.]+) ?s(?:econds?)?`,
].map((part) => `(?:${part} ?)?`).join('')}$`, 'i');
const ISO_LENGTH = /^P(?:(\d+)Y)?(?:(\d+)M)?(?:(\d+)W)?(?:(\d+)D)?(?:T(?:(\d+)H)?(?:(\d+)M)?(?:([\d.]+)S)?)?$/;

/** From "1 month" or "1 day 6 h" to ISO 8601. */
export function parseLength(text) {
  const counts = TYPED_LENGTH.exec(text)?.slice(1) ?? [];
  const parts = counts.map((count, index) => (count ? count + 'YMWDHMS'[index] : ''));
  const [date, clock] = [parts.slice(0, 4).join(''), parts.slice(4).join('')];
  if (!date && !clock) {
    throw new Mistake('Write a length such as 30 min, 2 h, 1 day or 3 months.');
  }
  return `P${date}${clock && `T${clock}`}`;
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
