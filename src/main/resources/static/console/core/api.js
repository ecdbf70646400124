// The service's public API. The key travels only in a header.

import { announce, topicsOfRoute } from './changes.js';
import { bearer, refuseKey } from './session.js';
import { setClock, withLocalTimes } from './time.js';

const UNANSWERED = 'The service did not answer, so this may not have been saved. Nothing that you typed is lost, and it is safe to try again.';

/** Problem details as an exception. Status 0 means that no answer came. */
export class Fault extends Error {
  constructor(message, status, errors = []) {
    super(message);
    Object.assign(this, { status, errors });
  }

  get isPassing() {
    return this.status === 0 || this.status === 429 || this.status > 500;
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
  const response = await fetch(`api/v1${path}${`${search}` && `?${search}`}`, { ...init, headers: { Authorization: authorization, ...headers } })
    .catch(() => lost(init.method));
  setClock(response.headers.get('Date'));
  if (response.ok) {
    return response;
  }
  if (response.status === 401 && key === undefined && authorization === bearer()) {
    refuseKey();
  }
  const problem = await response.json().catch(() => ({}));
  const errors = problem.errors?.map(({ field, message }) => ({ field, message: withLocalTimes(message) }));
  throw new Fault(withLocalTimes(problem.detail ?? `The service answered ${response.status}.`), response.status, errors);
}

function lost(method) {
  throw new Fault(method ? UNANSWERED : 'The service is out of reach.', 0);
}

// A total of money can pass 2^53, and is then kept as a BigInt.
async function bodyOf(response, method) {
  const text = await response.text().catch(() => lost(method));
  const exact = (_, value, { source = '' } = {}) => (/^\d{16,}$/.test(source) ? BigInt(source) : value);
  return text === '' ? null : JSON.parse(text, /":\d{16,}[,}]/.test(text) ? exact : undefined);
}

export const get = async (path, query, options) => bodyOf(await request(path, { query, ...options }));

export const orNull = (answer) => answer.catch((fault) => (fault.status === 404 ? null : Promise.reject(fault)));

// Takes only "after" from "next", since behind a proxy its host may not be this page's.
export async function list(path, query = {}) {
  const items = [];
  let { after } = query;
  do {
    const page = await get(path, { limit: 10000, ...query, after });
    items.push(...page.items);
    after = page.next && new URL(page.next).searchParams.get('after');
  } while (after);
  return items;
}

// The last POST whose fate is unknown. Sent again, it has the same Idempotency-Key, and so is not done twice.
let unsettled = null;

function idempotencyKeyFor(route, body) {
  if (unsettled?.route !== route || unsettled.body !== body) {
    unsettled = { route, body, key: crypto.getRandomValues(new Uint32Array(4)).join('-') };
  }
  return unsettled.key;
}

/** The content is a file, or else is sent as JSON. */
export async function send(method, path, content, query = {}) {
  const isFile = content instanceof Blob;
  const body = isFile ? content : JSON.stringify(content);
  const topics = query.dryRun ? [] : topicsOfRoute(path);
  // A bid replaces the last, so sending it again is harmless, while a replayed answer could hide a withdrawal.
  const once = method === 'POST' && topics.length > 0 && !topics.includes('bids');
  const headers = {
    ...(body && { 'Content-Type': isFile ? 'application/octet-stream' : 'application/json' }),
    ...(once && { 'Idempotency-Key': idempotencyKeyFor(path + JSON.stringify(query), body) }),
  };
  try {
    const answer = await bodyOf(await request(path, { method, query, headers, body }), method);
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
