// One market's frame: its name, its tabs and its rounds, which all its views share.

import { get, list, orNull } from '../core/api.js';
import { h } from '../core/dom.js';
import { counting, names } from '../core/errors.js';
import { MarketScope, useAlarm, useLoad } from '../core/load.js';
import { moneyIn } from '../core/money.js';
import { marketPath, route } from '../core/route.js';
import { useSession } from '../core/session.js';
import { marketInBrief } from '../core/words.js';
import { ImportLicences } from '../licences/import-licences.js';
import { ImportLots } from '../lots/import-lots.js';
import { Lots } from '../lots/lots.js';
import { Title, badge, empty, linkButton, loaded, tabs } from '../parts/bits.js';
import { ContourProgress } from '../radio/progress.js';
import { Terrain } from '../radio/terrain.js';
import { sellsLots } from '../rules/words.js';
import { Activity } from './activity.js';
import { ImportSites } from './import-sites.js';
import { Leases } from './leases.js';
import { NewRound } from './new-round.js';
import { NewZones } from './new-zones.js';
import { Overview } from './overview.js';
import { MarketPayments } from './payments.js';
import { Round } from './round.js';
import { Schedule } from './schedule.js';
import { Settings } from './settings.js';
import { SiteEditor } from './site-editor.js';
import { Sites } from './sites.js';
import { StandingBids } from './standing-bids.js';
import { Zones } from './zones.js';

// Each view by its path under the market, with the roles that it is for.
const VIEWS = {
  '': [Overview],
  lots: [Lots],
  'lots/import': [ImportLots, 'regulator'],
  sites: [Sites],
  'sites/import': [ImportSites, 'broker'],
  'sites/edit': [SiteEditor, 'broker'],
  'standing-bids': [StandingBids, 'broker'],
  leases: [Leases],
  'leases/import': [ImportLicences, 'regulator'],
  payments: [MarketPayments, 'regulator', 'auditor'],
  zones: [Zones],
  'zones/new': [NewZones, 'regulator'],
  terrain: [Terrain],
  'rounds/new': [NewRound, 'regulator'],
  schedule: [Schedule],
  settings: [Settings, 'regulator'],
  activity: [Activity],
};

export function Market() {
  const id = route.get().steps[1];
  return h(MarketScope.Provider, { value: id }, h(Frame, { id }));
}

function Frame({ id }) {
  const { me, isBroker, isRegulator, readsAsRegulator } = useSession();
  const { steps } = route.use();
  const found = useLoad(() => get(`/markets/${encodeURIComponent(id)}`), [id], ['markets']);
  const rounds = useLoad(async () => (await list(`/markets/${encodeURIComponent(id)}/rounds`)).map((round, index) => ({ ...round, number: index + 1 })), [id], ['rounds']);
  const nextEnd = useLoad(() => get(`/markets/${encodeURIComponent(id)}/next-lease-end`), [id], ['leases']);
  useAlarm('leases', nextEnd, ({ at }) => [at]);
  const schedule = useLoad(() => orNull(get(`/markets/${encodeURIComponent(id)}/schedule`)), [id], ['schedule']).data;
  const rest = steps.slice(2).join('/');
  const [View, role = me.role, otherRole] = Object.hasOwn(VIEWS, rest) ? VIEWS[rest] : [steps[2] === 'rounds' && Round];

  return loaded({ data: rounds.data && found.data, fault: found.fault ?? rounds.fault }, (market) => {
    const path = marketPath(market);
    counting.money = moneyIn(market.currency);
    rounds.data.forEach((round) => names.set(round.id, `round ${round.number}`));
    return [
      h(Title, {
        text: market.name,
        beside: [market.archivedAt ? badge('archived') : schedule?.paused && badge('pending', 'schedule paused'), h('small', marketInBrief(market))],
      }),
      tabs('Market', [
        [path, 'Rounds'],
        sellsLots(market) && [`${path}/lots`, 'Lots'],
        [`${path}/sites`, 'Sites'],
        isBroker && [`${path}/standing-bids`, 'Standing bids'],
        [`${path}/leases`, 'Leases'],
        readsAsRegulator && [`${path}/payments`, 'Payments'],
        [`${path}/zones`, 'Zones'],
        market.propagation && [`${path}/terrain`, 'Terrain'],
        [`${path}/schedule`, 'Schedule'],
        isRegulator && [`${path}/settings`, 'Settings'],
        [`${path}/activity`, 'Activity'],
      ]),
      market.propagation && h(ContourProgress, { path, showsRefusal: !isBroker && ['terrain', 'settings'].includes(rest) }),
      View && [role, otherRole].includes(me.role)
        ? h(View, { market, path, rounds: rounds.data, money: counting.money })
        : empty(View ? `This page is for a ${role}.` : 'There is no such page.', linkButton(path, 'Show the rounds')),
    ];
  });
}
