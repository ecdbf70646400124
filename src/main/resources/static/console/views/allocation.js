// A round's map: every site, and once it is published what each won.

import { get, list, orNull, segment } from '../core/api.js';
import { Fragment, h } from '../core/dom.js';
import { useLoad } from '../core/load.js';
import { useSession } from '../core/session.js';
import { channelList, lossOf, percent } from '../core/words.js';
import { fromFeature } from '../map/layout.js';
import { empty, facts, loaded } from '../parts/bits.js';
import { Explorer } from '../parts/explorer.js';
import { publicFigures, reportFigures, statementFigures } from '../parts/key-figures.js';
import { numberColumn } from '../parts/table.js';

export const Allocation = (props) => (props.round.state === 'cancelled' && !props.round.closedAt
  ? empty('The round was cancelled before it closed, so no site took part in it.') : h(RoundMap, props));

function RoundMap({ market, round, money }) {
  const { me, isBroker, readsAsRegulator } = useSession();
  const published = round.state === 'published';
  const seesMoney = published && (isBroker || readsAsRegulator);
  const totals = useLoad(() => seesMoney && get(`/rounds/${round.id}/${isBroker ? 'statement' : 'report'}`), [published]);
  const scene = useLoad(async () => {
    const [{ features }, zones] = await Promise.all([get(`/rounds/${round.id}/allocation.geojson`, { planar: true }), list(`/rounds/${round.id}/zones`)]);
    const sites = features.map(fromFeature).map((site) => Object.assign(site, {
      onAir: site.held ? [...site.channels, ...site.held] : site.channels,
      tone: !published && site.brokerId === me.id ? 'own' : 'rival',
    }));
    return { sites, zones, rows: isBroker ? sites.toSorted((a, b) => (b.brokerId === me.id) - (a.brokerId === me.id)) : sites };
  }, [round.state], published ? [] : ['sites', 'zones', 'leases', 'markets']);

  return h(
    Fragment,
    seesMoney ? loaded(totals, (found) => (isBroker ? statementFigures : reportFigures)(found, money)) : publicFigures(round),
    loaded(scene, (found) => h(Explorer, {
      ...found,
      market,
      round,
      money,
      legend: published ? 'grey sites hold no channel' : 'coloured sites hold a lease',
      columns: [
        (published || found.sites.some((site) => site.held)) && { title: published ? 'Won' : 'Holds', value: (site) => channelList(published ? site.channels : site.held), class: 'nowrap' },
        seesMoney && numberColumn('Pays', (site) => site.payment, money.show),
      ],
      more: (site) => seesMoney && site.brokerId === me.id && h(OwnResult, { round, site }),
    })),
  );
}

function OwnResult({ round, site }) {
  const chance = useLoad(() => orNull(get(`/rounds/${round.id}/chances/${segment(site.id)}`)), [site.id]);
  return loaded(chance, (found) => facts(found === null ? [['Result', site.held ? 'It held a lease that overlaps this round’s, so it could not take part.' : 'It had no bid that took part.']] : [
    !found.won && ['Why it lost', lossOf(found) ?? 'It won nothing.'],
    found.probability > 0 && found.probability < 1 && ['Its chance was', percent(found.probability)],
  ]));
}
