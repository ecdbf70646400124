// The service's public API. The key travels only in a header.

import { announce, doubt, topicsOfRoute } from './changes.js';
import { worded } from './errors.js';
import { bearer, refuseKey } from './session.js';
import { setClock } from './time.js';
import { some } from './words.js';

const UNANSWERED = 'The service did not answer, so this may not have been saved. Nothing that you typed is lost, and it is safe to try again.';
const REPEAT_AFTER_MILLISECONDS = [300, 1200];
const ITEMS_IN_A_PART = 500;

/**
 * Problem details as an exception. Status 0 means that no answer came. Each of the errors is { field, message, code, values }.
 * That of a change has isInDoubt if the change may have been made.
 */
export class Fault extends Error {
  constructor(message, status, errors = []) {
    super(message);
    Object.assign(this, { status, errors });
  }

  /** Whether the service's own answer failed to come. */
  get isUnanswered() {
    return this.status === 0 || this.status > 500;
  }

  get isPassing() {
    return this.isUnanswered || this.status === 429;
  }
}

/** A site's id as part of a route. A browser would resolve dots, and so send the request elsewhere. */
export function segment(id) {
  if (/^\.\.?$/.test(id)) {
    throw new Fault('A browser cannot address a site whose id is only dots. Use the API for this one.', 400);
  }
  return encodeURIComponent(id);
}

export async function request(path, { query = {}, headers, key, ...init } = {}) {
  const search = new URLSearchParams(Object.entries(query).filter(([, value]) => value !== undefined && value !== ''));
  const authorization = bearer(key);
  const credentials = path.startsWith('/public/') ? {} : { Authorization: authorization };
  const response = await fetch(`api/v1${path}${`${search}` && `?${search}`}`, { ...init, headers: { ...credentials, ...headers } })
    .catch(() => lost(init.method));
  setClock(response.headers.get('Date'));
  if (response.ok) {
    return response;
  }
  if (response.status === 401 && key === undefined && authorization === bearer()) {
    refuseKey();
  }
  const problem = await response.json().catch(() => ({}));
  if (problem.code === 'request-running') {
    // The first attempt may yet succeed, so its key must be kept for the next.
    lost(init.method);
  }
  const { detail = `The service answered ${response.status}.`, errors } = problem;
  const lines = (errors ?? [{ ...problem, message: detail }]).map((each) => worded(each));
  throw new Fault(some([...new Set(lines)], 3, ' '), response.status, errors);
}

function lost(method) {
  throw new Fault(method ? UNANSWERED : 'The service is out of reach.', 0);
}

// A total of money can pass 2^53, and is then kept as a BigInt.
async function bodyOf(response, method) {
  const text = await response.text().catch(() => lost(method));
  const exact = (_, value, { source = '' } = {}) => (/^-?\d{16,}$/.test(source) ? BigInt(source) : value);
  return text === '' ? null : JSON.parse(text, /":-?\d{16,}[,}]/.test(text) ? exact : undefined);
}

export const get = async (path, query, options) => bodyOf(await request(path, { query, ...options }));

/** Gives { resource, conditions }, where the conditions are headers that let a change pass only while it stays so. */
export async function getVersion(path) {
  const response = await orNull(request(path));
  const tag = response?.headers.get('ETag');
  return { resource: response && await bodyOf(response), conditions: response ? tag && { 'If-Match': tag } : { 'If-None-Match': '*' } };
}

export const orNull = (answer, status = 404) => answer.catch((fault) => (fault.status === status ? null : Promise.reject(fault)));

// Takes only "after" from "next", since behind a proxy its host may not be this page's.
const afterOf = (page) => page.next && new URL(page.next).searchParams.get('after');

export async function list(path, query = {}) {
  const items = [];
  let { after } = query;
  do {
    const page = await get(path, { limit: 10000, ...query, after });
    items.push(...page.items);
    after = afterOf(page);
  } while (after);
  return items;
}

/** The first so many parts of a list that is too long to read whole, and comes newest first. */
export async function listLatest(path, query, parts) {
  const items = [];
  let after;
  for (let part = 0; part === 0 || (after && part < parts); part++) {
    const page = await get(path, { ...query, after, limit: ITEMS_IN_A_PART });
    items.push(...page.items);
    after = afterOf(page);
  }
  return { items, hasOlder: Boolean(after) };
}

export const randomKey = () => crypto.getRandomValues(new Uint32Array(4)).join('-');

// The last POST whose fate is unknown. Sent again, it has the same Idempotency-Key, and so is not done twice.
let unsettled = null;

function idempotencyKeyFor(route, body) {
  if (unsettled?.route !== route || unsettled.body !== body) {
    unsettled = { route, body, key: randomKey() };
  }
  return unsettled.key;
}

/**
 * The one rule for a lost answer. Every change is safe to repeat, so it is sent again at once for the answer. If none
 * comes, every view counts as unsure until it has read what the service holds. It is not sent later, when its user may
 * no longer want it.
 */
async function untilAnswered(method, attempt) {
  for (let repeats = 0; ; repeats++) {
    try {
      return await attempt();
    } catch (fault) {
      if (repeats > 0 && method === 'DELETE' && fault.status === 404) {
        return null;
      }
      if (!fault.isUnanswered || repeats === REPEAT_AFTER_MILLISECONDS.length) {
        // The refusal of a repeat does not show that the first was refused too.
        const isInDoubt = repeats > 0 || fault.status === 500;
        if (isInDoubt) {
          doubt();
        }
        throw Object.assign(fault.isUnanswered ? new Fault(UNANSWERED, fault.status) : fault, { isInDoubt });
      }
    }
    await new Promise((resolve) => { setTimeout(resolve, REPEAT_AFTER_MILLISECONDS[repeats]); });
  }
}

/** The content is a file, or else is sent as JSON. */
export async function send(method, path, content, query = {}, ownHeaders = {}) {
  const isFile = content instanceof Blob;
  const body = isFile ? content : JSON.stringify(content);
  const topics = query.dryRun ? [] : topicsOfRoute(path);
  // A bid replaces the last, so sending it again is harmless, while a replayed answer could hide a withdrawal.
  const once = method === 'POST' && topics.length > 0 && !topics.includes('bids');
  const headers = {
    ...(body && { 'Content-Type': isFile ? 'application/octet-stream' : 'application/json' }),
    ...(once && { 'Idempotency-Key': idempotencyKeyFor(path + JSON.stringify(query), body) }),
    ...ownHeaders,
  };
  const attempt = async () => bodyOf(await request(path, { method, query, headers, body }), method);
  try {
    const answer = await (topics.length > 0 ? untilAnswered(method, attempt) : attempt());
    unsettled = null;
    announce(topics);
    return answer;
  } catch (fault) {
    unsettled = fault.isPassing ? unsettled : null;
    throw fault;
  }
}

export const post = (path, content, query) => send('POST', path, content, query);
export const remove = (path, query) => send('DELETE', path, undefined, query);
