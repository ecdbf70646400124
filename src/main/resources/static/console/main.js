// The page's frame: who is signed in, and which view the URL names.

import { get, list } from './core/api.js';
import { Fragment, h, render, useEffect, useErrorBoundary, useRef } from './core/dom.js';
import { names, withWordedReason } from './core/errors.js';
import './core/focus.js';
import { unsureViews, useAlarm, useLoad } from './core/load.js';
import { accountPath, route } from './core/route.js';
import { Session, cameByLink, keyState, signOut, useSession } from './core/session.js';
import { loadSettings } from './core/settings.js';
import { connection, follow, markStart } from './core/stream.js';
import { ZONE, time } from './core/time.js';
import { distinctNames, event as describeEvent } from './core/words.js';
import { button, empty, linkButton, loaded, tabs } from './parts/bits.js';
import { Dialogs, ask } from './parts/dialog.js';
import { NewKey, hasUnsavedKey } from './parts/new-key.js';
import { Notices, notify, retract } from './parts/notices.js';
import { unsentCount } from './bids/drafts.js';
import { Certificate } from './register/certificate.js';
import { PublicPages } from './register/public.js';
import { Account } from './views/account.js';
import { Accounts } from './views/accounts.js';
import { AuditLog } from './views/audit-log.js';
import { Lease } from './views/lease.js';
import { Market } from './views/market.js';
import { Markets } from './views/markets.js';
import { NewMarket } from './views/new-market.js';
import { OwnKey } from './views/own-key.js';
import { Payments } from './views/payments.js';
import { SignIn } from './views/sign-in.js';
import { Transfers } from './views/transfers.js';

const ROUND_STATES = ['scheduled', 'opened', 'closed', 'published', 'failed', 'retried', 'cancelled'];
const OVERSEERS = ['regulator', 'auditor', 'observer'];

// Each view by its path, with the roles that it is for.
const VIEWS = {
  '/': [Markets],
  '/markets': [Markets],
  '/markets/new': [NewMarket, ['regulator']],
  '/accounts': [Accounts, OVERSEERS],
  '/payments': [Payments, ['regulator', 'auditor']],
  '/transfers': [Transfers],
  '/audit-log': [AuditLog, OVERSEERS],
  '/key': [OwnKey],
};

// Those whose path goes on with an id.
const VIEWS_OF_ONE = new Map([['markets', Market], ['accounts', Account], ['leases', Lease]]);

async function loadSession() {
  await Promise.all([loadSettings(), markStart()]);
  const [me, markets, brokers] = await Promise.all([get('/me'), list('/markets'), list('/brokers')]);
  [...distinctNames(markets), ...distinctNames(brokers)].forEach(([id, name]) => names.set(id, name));
  return { me, markets, brokers, isBroker: me.role === 'broker', isRegulator: me.role === 'regulator', readsAsRegulator: ['regulator', 'auditor'].includes(me.role), nameOf: (id) => names.get(id) ?? '' };
}

function Console() {
  const hasKey = keyState.use() !== 'absent';
  if (route.use().steps[0] === 'public') {
    return h(Fragment, h('header', brand(), tabs('Main', [['/public', 'Public register']]), h('a.enter', { href: '#/' }, hasKey ? 'Console' : 'Sign in')), h(PublicPages));
  }
  return hasKey ? h(SignedIn) : h(Fragment, h('header', brand()), h('main', h(SignIn)));
}

// Once a key is refused, its views are hidden and not dropped, so that what was typed is there after signing in again.
function SignedIn() {
  const admitted = keyState.use() === 'present';
  const session = useLoad(loadSession, [], ['markets', 'accounts']);
  const latest = useRef();
  latest.current = session.data;
  const me = session.data?.me;
  useEffect(() => (admitted && me ? follow((event) => tell(event, latest.current)) : undefined), [admitted, me?.id]);
  useEffect(() => {
    if (me && cameByLink) {
      notify(`A link has signed you in as ${me.name}.`);
    }
  }, [me?.id]);

  return h(
    Session.Provider,
    { value: session.data },
    h('header', brand(), admitted && me && h(Menu)),
    admitted && me && h(Trouble),
    !admitted && h('main', h(SignIn, { previous: me, refused: true })),
    h('div.desk', { hidden: !admitted }, me ? h(Desk) : h('main', loaded(session, () => null))),
    h(Dialogs),
    me && h(NewKey),
    h(Notices),
  );
}

function tell(event, { me }) {
  const text = describeEvent(withWordedReason(event));
  const isOnShow = route.get().steps[1] === event.marketId;
  const isOwn = event.brokerId === me.id;
  const isOfBill = ['payment-due', 'payment-overdue'].includes(event.type);
  // A later state of a round or an account makes the notice of its last one untrue.
  const stateOf = ROUND_STATES.includes(event.type) && !event.reason ? event.roundId : ['suspended', 'reinstated'].includes(event.type) && event.brokerId;
  if (stateOf || ['payment-booked', 'correction-booked'].includes(event.type)) {
    retract(stateOf || 'bills');
  }
  if (text && (isOwn || (isOnShow && ['published', 'failed', 'lease-lapsed'].includes(event.type)) || (isOnShow && !event.brokerId && me.role !== 'regulator'))) {
    const place = { marketId: event.marketId, roundId: event.roundId, namesRound: isOfBill };
    const isWarning = isOwn && event.reason && !['credit-changed', 'earmark-changed'].includes(event.type);
    notify(text, isWarning ? 'warning' : 'news', isOfBill ? 'bills' : stateOf, place);
  }
}

const brand = () => h('a.brand', { href: '#/' }, h('img', { src: 'console/logo.svg', alt: '' }), 'Bandlot');

// It stays in view while the page scrolls, and the style sheet fades what may be out of date.
function Trouble() {
  const [state, unsure] = [connection.use(), unsureViews.use() > 0];
  if (unsure) {
    return h('p.trouble.unsure', { role: 'status' }, 'A change got no answer. Finding out what the service holds…');
  }
  return state === 'lost' && h('p.trouble', { role: 'status' }, 'The service is out of reach, so this page may be out of date. Trying again…');
}

function Menu() {
  const { me, isBroker, isRegulator, readsAsRegulator } = useSession();
  const transfers = useLoad(() => (isBroker || isRegulator ? list('/transfers', { waiting: true }) : []), [me.id], ['leases']);
  useAlarm('leases', transfers, (all) => all.map((transfer) => transfer.leaseEndsAt));
  const waiting = transfers.data?.length;
  const state = connection.use();
  route.use();
  const leave = () => (unsentCount() === 0 ? signOut() : ask({
    title: 'Sign out?', text: 'The bids that you have not submitted will be lost.', verb: 'Sign out', danger: true, send: signOut,
  }));
  return h(
    Fragment,
    tabs('Main', [
      ['/markets', 'Markets'],
      isBroker ? [accountPath(me.id), 'Your account'] : ['/accounts', 'Accounts'],
      readsAsRegulator && ['/payments', 'Payments'],
      ['/transfers', waiting > 0 ? `Transfers (${waiting})` : 'Transfers'],
      !isBroker && ['/audit-log', 'Audit log'],
      ['/key', 'Your key'],
    ]),
    h('span.connection', { class: state }, { connecting: 'Connecting', live: 'Live', lost: 'Reconnecting' }[state]),
    h('span.account', me.name.toLowerCase() === me.role ? me.name : `${me.name} · ${me.role}`),
    button('Sign out', leave, 'quiet'),
  );
}

function Desk() {
  const { me } = useSession();
  const { path, steps } = route.use();
  const main = useRef();
  const [crash, recover] = useErrorBoundary(reportError);
  useEffect(() => {
    recover();
    scrollTo(0, 0);
    main.current.focus({ preventScroll: true });
  }, [path]);
  const [View, roles = [me.role]] = VIEWS[path] ?? [/^\/leases\/[^/]+\/certificate$/.test(path) ? Certificate : VIEWS_OF_ONE.get(steps[0])];
  return h(
    Fragment,
    h(
      'main',
      { ref: main, tabIndex: -1 },
      me.suspendedAt && h('p.alert', `Your account has been suspended since ${time(me.suspendedAt)}, so it can read but change nothing. Reason: ${me.suspensionReason}`),
      crash ? empty(`This view failed: ${crash.message}`, button('Try again', recover))
        : View && roles.includes(me.role) ? h(View, { key: steps[1] })
          : empty(View ? 'This page is for a regulator.' : 'There is no such page.', linkButton('/', 'Show the markets')),
    ),
    h('footer', h('span', `Times are in ${ZONE}`), h('a', { href: 'swagger-ui.html' }, 'API')),
  );
}

addEventListener('beforeunload', (event) => keyState.get() !== 'absent' && (unsentCount() > 0 || hasUnsavedKey()) && event.preventDefault());
// Else a file dropped beside its target would replace the page.
['dragover', 'drop'].forEach((type) => addEventListener(type, (event) => event.dataTransfer.types.includes('Files') && event.preventDefault()));

const root = document.getElementById('console');
root.replaceChildren();
render(h(Console), root);
