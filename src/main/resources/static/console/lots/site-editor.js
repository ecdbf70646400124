// A site on a lot, new or one of the broker's own. It has no place but its lot.

import { post, segment } from '../core/api.js';
import { h, useMemo } from '../core/dom.js';
import { channels, integer } from '../core/parse.js';
import { useSession } from '../core/session.js';
import { channelList } from '../core/words.js';
import { useVariation } from '../licences/vary.js';
import { useBackdrop } from '../map/backdrop.js';
import { SiteMap } from '../map/map.js';
import { showSaved } from '../parts/adding-sites.js';
import { card, linkButton, loaded } from '../parts/bits.js';
import { useEdit } from '../parts/edit.js';
import { Form, field, more, numberField, useForm } from '../parts/form.js';
import { definitionOf } from '../parts/site-fields.js';
import { networkField } from '../radio/network.js';
import { lotName, useLots } from './shapes.js';

const valuesOf = ({ id, lot, network, maxChannels, allowedChannels }) => ({ id, lot, network, maxChannels, allowedChannels: channelList(allowedChannels) });

const build = (read) => ({
  id: read.required('id'),
  lot: read.required('lot'),
  network: read('network'),
  maxChannels: read('maxChannels', integer),
  allowedChannels: read('allowedChannels', channels),
});

export const LotSiteEditor = (props) => loaded(useLots(props.path), (lots) => h(Editor, { ...props, lots }));

function Editor({ market, path, held, lots }) {
  const { me } = useSession();
  const backdrop = useBackdrop(path);

  const onSaved = (answer) => showSaved(market, form.values.id, answer);
  const variation = useVariation(market, path, held, onSaved);
  const form = !held ? useForm() : useEdit({
    path: `${path}/sites/${segment(held.id)}`, resource: held, valuesOf: (found) => valuesOf(definitionOf(found)), build, whole: definitionOf, ...variation.edit,
  });
  const { lot } = form.values;
  const options = useMemo(() => [['', 'Choose a lot'], ...lots.map((each) => [each.id, lotName(each)]).sort(([, a], [, b]) => a.localeCompare(b))], [lots]);
  const filled = useMemo(() => new Set([lot]), [lot]);

  const add = async (definition) => onSaved(await post(`${path}/sites`, [definition]));
  return h(
    'div.explorer.form-first',
    card(held ? 'Change a site' : 'Place a site', h(
      Form,
      { form, build, send: add, verb: 'Save site', beside: linkButton(`${path}/sites`, 'Cancel') },
      variation.hint,
      field('id', 'Id', { disabled: Boolean(held), hint: 'Your own name for it. Rivals see it too.' }),
      field('lot', 'Lot', { options }),
      networkField(market, backdrop.sites.filter((other) => other.brokerId === me.id)),
      more('Channel limits', h('div.row.pairs', numberField('maxChannels', 'Most channels', { placeholder: 'No limit' }), field('allowedChannels', 'Only channels', { placeholder: 'All' }))),
    )),
    h(SiteMap, {
      market, sites: lots, zones: backdrop.zones, filled, selected: lot || undefined, onSelect: (id) => id !== undefined && form.set({ lot: id }), describe: (each) => [each.name && each.id], caption: 'Click the map to choose its lot',
    }),
  );
}
