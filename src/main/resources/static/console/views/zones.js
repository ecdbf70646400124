import { post } from '../core/api.js';
import { Fragment, h, useState } from '../core/dom.js';
import { useSession } from '../core/session.js';
import { time } from '../core/time.js';
import { channelList, count, distance } from '../core/words.js';
import { useLotsUnder } from '../lots/shapes.js';
import { useScene } from '../map/backdrop.js';
import { SiteMap } from '../map/map.js';
import { actions, button, card, empty, linkButton, loaded } from '../parts/bits.js';
import { ask } from '../parts/dialog.js';
import { Table, numberColumn } from '../parts/table.js';

const during = ({ from, until }) => [from && `From ${time(from)}`, until && `${from ? 'until' : 'Until'} ${time(until)}`].filter(Boolean).join(' ') || 'Always';

export function Zones({ market, path }) {
  const { isRegulator } = useSession();
  const scene = useScene(path);
  const drawn = useLotsUnder(market, scene.data?.sites);
  const [shown, setShown] = useState();
  const [chosen, setChosen] = useState(new Set());
  const ticked = scene.data?.zones.filter((zone) => chosen.has(zone.id)) ?? [];
  const confirmRemoval = (zones) => ask({
    title: `Remove ${zones.length === 1 ? `“${zones[0].name}”` : count(zones.length, 'zone')}?`,
    text: `Rounds that close from now on may sell ${zones.length === 1 ? 'its' : 'their'} channels there.`,
    verb: zones.length === 1 ? 'Remove zone' : 'Remove zones',
    danger: true,
    send: () => post(`${path}/zone-removals`, zones.map(({ id }) => ({ id }))),
    done: `${count(zones.length, 'zone')} removed.`,
  });
  return loaded(scene, ({ sites, zones }) => h(
    Fragment,
    h('div.toolbar', isRegulator && actions(linkButton(`${path}/zones/new`, 'Add zones', 'primary'), ticked.length > 0 && button(`Remove ${count(ticked.length, 'zone')}`, () => confirmRemoval(ticked), 'danger')), h('span.muted', 'A site that reaches a protection zone cannot win its channels.')),
    h(
      'div.explorer',
      h(SiteMap, {
        market,
        sites: drawn,
        zones,
        fitKey: shown,
        focus: (thing) => shown === undefined || (thing.radiusMeters !== undefined && thing.id === shown),
        describe: (site) => [site.isLot && `Lot ${site.id}`, site.barred?.length > 0 && `Barred from ${channelList(site.barred)}`],
        caption: `${count(zones.length, 'zone')} · ${count(sites.length, 'site')}`,
      }),
      zones.length === 0 ? empty('This market has no protection zones.') : card(null, h(Table, {
        rows: zones,
        noun: 'zone',
        current: shown,
        stacked: true,
        ...(isRegulator && { chosen, onChoose: setChosen, label: (zone) => zone.name }),
        columns: [
          { title: 'Zone', value: (zone) => zone.name, show: (zone) => button(zone.name, () => setShown(zone.id), 'quiet link') },
          { title: 'Channels', value: (zone) => channelList(zone.channels), class: 'labelled' },
          numberColumn('Radius', (zone) => zone.radiusMeters || undefined, distance),
          { title: 'When', value: during },
          isRegulator && { title: '', show: (zone) => button('Remove', () => confirmRemoval([zone]), 'small danger') },
        ],
      })),
    ),
  ));
}
