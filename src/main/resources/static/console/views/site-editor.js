// Places a mast or a link, or draws an area: a new site, or with ?site= one of the broker's own.

import { get, post, segment } from '../core/api.js';
import { h, useMemo } from '../core/dom.js';
import { useLoad } from '../core/load.js';
import { attempt, channels, integer, number, polygon, quantity, quantityText } from '../core/parse.js';
import { route } from '../core/route.js';
import { useSession } from '../core/session.js';
import { channelList } from '../core/words.js';
import { useVariation } from '../licences/vary.js';
import { LotSiteEditor } from '../lots/site-editor.js';
import { useBackdrop } from '../map/backdrop.js';
import { cornersField, cornersOf, isDraft, sketchOf, withCorner } from '../map/drawing.js';
import { isPlanar, shapeOf } from '../map/layout.js';
import { SiteMap } from '../map/map.js';
import { showSaved } from '../parts/adding-sites.js';
import { card, linkButton, loaded } from '../parts/bits.js';
import { useEdit } from '../parts/edit.js';
import { Form, field, more, numberField, tickField, useForm } from '../parts/form.js';
import { definitionOf } from '../parts/site-fields.js';
import { TransmitterEditor } from '../radio/editor.js';
import { takesTransmitters } from '../radio/models.js';
import { networkField } from '../radio/network.js';
import { sellsLots } from '../rules/words.js';

const LINK_MODELS = ['protocol', 'ieee-802.11', 'distance-2-matching', 'sinr'];
const PLACELESS_MODELS = ['graph', 'weighted-graph', 'complete'];
const AXES = { lat: 'latitude', lon: 'longitude', x: 'x (m)', y: 'y (m)' };
const ENDS = { mast: ['position'], link: ['sender', 'receiver'] };
const HINTS = { mast: 'Click the map to place it', link: 'Click the sender, then the receiver', area: 'Click each corner' };

const pointValues = (end, point = {}) => Object.fromEntries(Object.entries(point).map(([axis, value]) => [`${end}.${axis}`, 'x' in point ? quantityText(value) : `${value}`]));

function valuesOf(site, model) {
  if (!site) {
    const kind = LINK_MODELS.includes(model) ? 'link' : PLACELESS_MODELS.includes(model) ? 'none' : 'mast';
    return { kind, rangeMeters: kind === 'mast' ? '500' : '' };
  }
  const area = site.area && cornersOf(site.area);
  return {
    id: site.id,
    network: site.network,
    kind: site.area ? (area ? 'area' : 'kept') : site.sender ? 'link' : site.position ? 'mast' : 'none',
    area,
    rangeMeters: quantityText(site.rangeMeters),
    powerDbm: site.powerDbm,
    indoor: site.indoor,
    maxChannels: site.maxChannels,
    allowedChannels: channelList(site.allowedChannels),
    ...pointValues('position', site.position),
    ...pointValues('sender', site.sender),
    ...pointValues('receiver', site.receiver),
  };
}

const pointIn = (end, axes, readAxis) => Object.fromEntries(axes.map((axis) => [axis, readAxis(`${end}.${axis}`)]));

function build(read, values, axes, site) {
  const { kind } = values;
  return {
    id: read.required('id'),
    network: read('network'),
    ...Object.fromEntries((ENDS[kind] ?? []).map((end) => [end, pointIn(end, axes, (name) => read.required(name, axes[0] === 'x' ? quantity : number))])),
    ...(kind === 'area' && { area: read.required('area', polygon) }),
    ...(kind === 'kept' && { area: site.area, pointRangesMeters: site.pointRangesMeters }),
    rangeMeters: kind === 'none' ? undefined : read('rangeMeters', quantity),
    powerDbm: read('powerDbm', number),
    indoor: values.indoor || undefined,
    maxChannels: read('maxChannels', integer),
    allowedChannels: read('allowedChannels', channels),
  };
}

export function SiteEditor(props) {
  const { site: id } = route.use().query;
  const found = useLoad(() => (id ? get(`${props.path}/sites/${segment(id)}`) : null), [id], ['sites']);
  const View = sellsLots(props.market) ? LotSiteEditor : takesTransmitters(props.market) ? TransmitterEditor : Editor;
  return loaded(found, (held) => h(View, { ...props, held, key: id }));
}

function Editor({ market, path, held }) {
  const site = held && definitionOf(held);
  const { me } = useSession();
  const backdrop = useBackdrop(path);
  const ownSites = useMemo(() => backdrop.sites.filter((other) => other.brokerId === me.id), [backdrop]);
  const planar = useMemo(() => isPlanar(site ? [shapeOf(site)] : backdrop.sites, market), [backdrop, market]);
  const axes = planar ? ['x', 'y'] : ['lat', 'lon'];

  const onSaved = (answer) => showSaved(market, form.values.id, answer);
  const variation = useVariation(market, path, held, onSaved);
  const form = !held ? useForm(valuesOf(null, market.interference.model)) : useEdit({
    path: `${path}/sites/${segment(held.id)}`,
    resource: held,
    valuesOf: (found) => valuesOf(definitionOf(found)),
    build: (read, values, found) => build(read, values, axes, definitionOf(found)),
    whole: definitionOf,
    ...variation.edit,
  });
  const { values } = form;
  const { kind } = values;
  const ends = ENDS[kind] ?? [];

  const typed = ends.map((end) => pointIn(end, axes, (name) => attempt(number, `${values[name] ?? ''}`)))
    .filter((point) => Object.values(point).every((value) => value !== undefined) && !(Math.abs(point.lat) > 90));
  const rangeMeters = attempt(quantity, `${values.rangeMeters ?? ''}`);
  const sites = useMemo(() => {
    const definition = kind === 'kept' ? site : typed.length === 2 ? { sender: typed[0], receiver: typed[1] } : { position: typed[0] };
    const drawn = kind === 'area' ? sketchOf(values.area, rangeMeters) : [{ ...shapeOf({ ...definition, rangeMeters }), tone: 'draft' }];
    return [...backdrop.sites.filter((other) => other.id !== site?.id), ...drawn];
  }, [backdrop, kind, values.area, rangeMeters, JSON.stringify(typed)]);

  function onPlace(point) {
    if (kind === 'area') {
      form.set({ area: withCorner(values.area, point) });
    } else if (kind === 'link' && typed.length === 1) {
      form.set(pointValues('receiver', point));
    } else {
      form.set({ ...pointValues('receiver', pointIn('', axes, () => '')), ...pointValues(ends[0], point) });
    }
  }

  const add = async (definition) => onSaved(await post(`${path}/sites`, [definition]));
  const label = (end, axis) => (end === 'position' ? AXES[axis] : `${end} ${AXES[axis]}`).replace(/^[lsr]/, (letter) => letter.toUpperCase());
  return h(
    'div.explorer.form-first',
    card(site ? 'Change a site' : 'Place a site', h(
      Form,
      { form, build: (read) => build(read, values, axes), send: add, verb: 'Save site', beside: linkButton(`${path}/sites`, 'Cancel') },
      variation.hint,
      field('id', 'Id', { disabled: Boolean(site), hint: 'Your own name for it. Rivals see it too.' }),
      field('kind', 'It is', {
        options: [
          valuesOf(site).kind === 'kept' && ['kept', 'The shape that it has'],
          ['mast', 'A mast with a range'], !planar && ['area', 'An area'], ['link', 'A link from a sender to a receiver'], ['none', 'Without a position'],
        ],
        onChange: (next) => next === 'area' && values.rangeMeters === '500' && { rangeMeters: '' },
      }),
      ends.map((end) => h('div.row.pairs', axes.map((axis) => field(`${end}.${axis}`, label(end, axis))))),
      kind === 'area' && cornersField(form, 'area', 'Corners'),
      kind !== 'none' && numberField('rangeMeters', 'Range (m)', { hint: kind === 'area' && 'Optional. It widens the area on every side.' }),
      networkField(market, ownSites),
      more(
        'Power and channel limits',
        field('powerDbm', 'Power (dBm)', { hint: 'A grant allows no more than the range accounts for.' }),
        tickField('indoor', 'It is indoors'),
        h('div.row.pairs', numberField('maxChannels', 'Most channels', { placeholder: 'No limit' }), field('allowedChannels', 'Only channels', { placeholder: 'All' })),
      ),
    )),
    h(SiteMap, { market, sites, zones: backdrop.zones, focus: isDraft, onPlace: HINTS[kind] && onPlace, caption: HINTS[kind] }),
  );
}
