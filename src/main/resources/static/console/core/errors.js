// The service words its errors and warnings for those who call the API. The page words them itself, by their codes.

import { withLocalTimes } from './time.js';
import { distance, sentence, whole } from './words.js';

/** What the page calls the things that the service knows by id, such as "round 3". Views enter what they load. */
export const names = new Map();

/** The market on show, in whose { money } an amount is worded. */
export const counting = {};

const meters = (text) => distance(Number(text));

// Each takes the code's values, all of them text, and the labels of the fields on show. Null keeps a warning from showing.
const WORDS = {
  suspended: () => 'Your account is suspended, so it can read but change nothing.',
  changed: () => 'Others keep changing this just now, so nothing was saved. Look it over, and save again.',
  'too-many-requests': () => 'The service is busy with your other requests, so nothing was done. Try again in a moment.',
};

export const withNames = (text) => withLocalTimes(text)
  .replace(/(?:\b(round|broker|market) )?([\da-f]{8}-[\da-f-]{27})/gi, (all, kind, id) => (
    !names.has(id) ? all : kind && !names.get(id).startsWith('round ') ? `${kind} ${names.get(id)}` : names.get(id)));

// Users' own text, which the service quotes.
const QUOTED = /((?<!\w)'.*?'(?!\w))/;
const API_NAME = /(?:[Tt]he option (\w+)|\b([a-z]+[A-Z.][\w.]*\w|\w+(?==)))(?:=([\w.]*\w))?/g;

// A message without words of its own keeps the service's, but calls each field on show by its label.
function withLabels(message, controls) {
  const label = (all, option, name, value) => {
    const control = controls.get(option ?? name);
    const choice = control?.options?.find((each) => each?.[0] === value)?.[1] ?? value;
    return control ? `“${control.label}${choice ? `: ${choice}` : ''}”` : all;
  };
  return message.split(QUOTED).map((part, index) => (index % 2 === 0 ? part.replace(API_NAME, label) : part)).join('');
}

export const hasWords = ({ code }) => Object.hasOwn(WORDS, code);

/** problem is { code, values, message }. controls maps the name of each field on show to its { label, options }. */
export function worded(problem, controls = new Map()) {
  const text = hasWords(problem) ? WORDS[problem.code](problem.values ?? {}, controls) : withLabels(problem.message, controls);
  return text && sentence(withNames(text));
}

/** An answer's warnings, as the page words them. */
export function warningsIn(answer, controls) {
  const detailOf = (message) => answer.warningDetails?.find((detail) => detail.message === message) ?? { message };
  return answer?.warnings?.map((message) => worded(detailOf(message), controls)).filter(Boolean) ?? [];
}
