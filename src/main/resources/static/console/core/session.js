// The key, which lasts as long as the tab, and whose it is.

import { createContext, store, useContext } from './dom.js';

const KEY = 'bandlot-key';
const LINKED_KEY = 'bandlot-linked-key';

// What a header cannot carry is no part of any key, and would make every request throw.
export const bearer = (key = sessionStorage.getItem(KEY) ?? '') => `Bearer ${key.replace(/[^ -~]/g, '').trim()}`;

// A link's key counts only from the next start, so a page whose user declines to reload it keeps its own.
const linked = sessionStorage.getItem(LINKED_KEY);
export const cameByLink = linked !== null;
if (cameByLink) {
  sessionStorage.clear();
  sessionStorage.setItem(KEY, linked);
}

/** 'present', 'absent', or 'refused' once the service has answered 401. */
export const keyState = store(sessionStorage.getItem(KEY) === null ? 'absent' : 'present');

export function keepKey(key) {
  sessionStorage.setItem(KEY, key);
  keyState.set('present');
}

export function refuseKey() {
  sessionStorage.removeItem(KEY);
  keyState.set('refused');
}

// Reloads, so that nothing which the key saw is left on the page.
export function signOut() {
  sessionStorage.clear();
  keyState.set('absent');
  location.reload();
}

/** The same, for another account's key. */
export function switchTo(key) {
  signOut();
  sessionStorage.setItem(KEY, key);
}

/** { me, isBroker, isRegulator, readsAsRegulator, brokers, nameOf(id of a broker or a market), markets } */
export const Session = createContext();
export const useSession = () => useContext(Session);
