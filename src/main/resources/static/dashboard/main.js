// Signs in, and hands the chosen market to its view.

import { forgetKey, get, hasKey, list, useKey } from './api.js';
import { byId, fill } from './elements.js';
import { MarketView } from './market.js';
import { SiteMap } from './map.js';

const POLL_MILLISECONDS = 2000;

let view = null;

function complain(fault) {
  if (fault.status === 401) {
    forgetKey();
    view = null;
    showSignedIn(false);
  }
  fill(byId('error'), fault.message).hidden = false;
}

function showSignedIn(signedIn) {
  byId('sign-in').hidden = signedIn;
  byId('desk').hidden = byId('sign-out').hidden = byId('account').hidden = !signedIn;
}

async function start() {
  const [me, markets, brokers] = await Promise.all([get('/me'), list('/markets'), list('/brokers')]);
  fill(byId('account'), me.name.toLowerCase() === me.role ? me.name : `${me.name} · ${me.role}`);
  showSignedIn(true);
  if (markets.length === 0) {
    fill(byId('heading'), 'There are no markets yet. The regulator creates them through the API.');
    document.querySelector('.columns').hidden = true;
    return;
  }

  const map = new SiteMap(byId('map'), new Map(brokers.map((broker) => [broker.id, broker.name])));
  const picker = fill(byId('markets'), markets.toReversed().map((market) => new Option(market.name, market.id)));
  const open = () => {
    const market = markets.find(({ id }) => `#${id}` === location.hash) ?? markets.at(-1);
    picker.value = market.id;
    view?.close();
    view = new MarketView(market, me, map, complain);
  };
  picker.onchange = () => { location.hash = picker.value; };
  window.onhashchange = open;
  open();
}

async function poll() {
  if (!document.hidden) {
    await view?.refresh().catch(complain);
  }
  setTimeout(poll, POLL_MILLISECONDS);
}

// Each change of key reloads the page, so nothing that the last key saw is left on it.
byId('sign-in').onsubmit = (event) => {
  event.preventDefault();
  useKey(byId('key').value.trim());
  location.reload();
};
byId('sign-out').onclick = () => {
  forgetKey();
  location.reload();
};

if (hasKey()) {
  start().catch(complain);
  poll();
} else {
  showSignedIn(false);
}
