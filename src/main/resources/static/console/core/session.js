// The key, which lasts as long as the tab, and whose it is.

import { createContext, store, useContext } from './dom.js';

const KEY = 'bandlot-key';
const BY_LINK = 'bandlot-by-link';

// What a header cannot carry is no part of any key, and would make every request throw.
export const bearer = (key = sessionStorage.getItem(KEY) ?? '') => `Bearer ${key.replace(/[^ -~]/g, '').trim()}`;

/** 'present', 'absent', or 'refused' once the service has answered 401. */
export const keyState = store(sessionStorage.getItem(KEY) === null ? 'absent' : 'present');

export const cameByLink = sessionStorage.getItem(BY_LINK) !== null;
sessionStorage.removeItem(BY_LINK);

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
  sessionStorage.removeItem(KEY);
  keyState.set('absent');
  location.reload();
}

/** { me, isBroker, isRegulator, readsAsRegulator, brokers, nameOf(brokerId), markets } */
export const Session = createContext();
export const useSession = () => useContext(Session);
