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

/** From "1 day 6 h" to ISO 8601. */
export function parseLength(text) {
  const [, days, hours, minutes, seconds] = /^(?:(\d+) ?d(?:ays?)? ?)?(?:(\d+) ?h(?:ours?)? ?)?(?:(\d+) ?m(?:in(?:utes?)?)? ?)?(?:([\d.]+) ?s(?:econds?)?)?$/i.exec(text) ?? [];
  const clock = (hours ? `${hours}H` : '') + (minutes ? `${minutes}M` : '') + (seconds ? `${seconds}S` : '');
  if (!days && !clock) {
    throw new Mistake('Write a length such as 30 min, 2 h or 1 day.');
  }
  return `P${days ? `${days}D` : ''}${clock && `T${clock}`}`;
}

export function length(iso) {
  const [, days = 0, hours = 0, minutes, seconds] = /^P(?:(\d+)D)?T?(?:(\d+)H)?(?:(\d+)M)?(?:([\d.]+)S)?$/.exec(iso ?? '') ?? [];
  const allDays = Number(days) + Math.floor(hours / 24);
  return [allDays && `${allDays} ${allDays === 1 ? 'day' : 'days'}`, hours % 24 && `${hours % 24} h`, minutes && `${minutes} min`, seconds && `${seconds} s`]
    .filter(Boolean).join(' ');
}
