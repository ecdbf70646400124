import { remove } from '../core/api.js';
import { Fragment, h, useState } from '../core/dom.js';
import { useSession } from '../core/session.js';
import { time } from '../core/time.js';
import { channelList, count } from '../core/words.js';
import { useScene } from '../map/backdrop.js';
import { SiteMap } from '../map/map.js';
import { actions, button, card, linkButton, loaded } from '../parts/bits.js';
import { ask } from '../parts/dialog.js';
import { Table } from '../parts/table.js';

const during = ({ from, until }) => [from && `From ${time(from)}`, until && `${from ? 'until' : 'Until'} ${time(until)}`].filter(Boolean).join(' ') || 'Always';

export function Zones({ market, path }) {
  const { isRegulator } = useSession();
  const scene = useScene(path);
  const [shown, setShown] = useState();
  const confirmRemoval = (zone) => ask({
    title: `Remove “${zone.name}”?`,
    text: 'Rounds that close from now on may sell its channels there.',
    verb: 'Remove zone',
    danger: true,
    send: () => remove(`${path}/zones/${zone.id}`),
    done: 'The zone is removed.',
  });
  return loaded(scene, ({ sites, zones }) => h(
    Fragment,
    h('div.toolbar', isRegulator && actions(linkButton(`${path}/zones/new`, 'Add zones', 'primary')), h('span.muted', 'A site that reaches a protection zone cannot win its channels.')),
    h(
      'div.explorer',
      h(SiteMap, {
        market,
        sites,
        zones,
        fitKey: shown,
        focus: (thing) => shown === undefined || (thing.radiusMeters !== undefined && thing.id === shown),
        describe: (site) => [site.barred?.length > 0 && `Barred from ${channelList(site.barred)}`],
        caption: `${count(zones.length, 'zone')} · ${count(sites.length, 'site')}`,
      }),
      card(null, h(Table, {
        rows: zones,
        noun: 'zone',
        current: shown,
        columns: [
          { title: 'Zone', value: (zone) => zone.name, show: (zone) => button(zone.name, () => setShown(zone.id), 'quiet link') },
          { title: 'Bars', value: (zone) => channelList(zone.channels) },
          { title: 'When', value: during },
          isRegulator && { title: '', show: (zone) => button('Remove', () => confirmRemoval(zone), 'small danger') },
        ],
      })),
    ),
  ));
}
