// A site of transmitters, new or one of the broker's own. One of them is edited at a time, and the map has the contours of all.

import { post, segment } from '../core/api.js';
import { h, useEffect, useMemo, useState } from '../core/dom.js';
import { channels, integer } from '../core/parse.js';
import { go } from '../core/route.js';
import { useSession } from '../core/session.js';
import { channelList, joined } from '../core/words.js';
import { useVariation } from '../licences/vary.js';
import { useBackdrop } from '../map/backdrop.js';
import { isDraft } from '../map/drawing.js';
import { isPlanar, shapeOf } from '../map/layout.js';
import { SiteMap } from '../map/map.js';
import { actions, button, card, linkButton } from '../parts/bits.js';
import { useEdit } from '../parts/edit.js';
import { Form, field, more, numberField, readForm, useForm } from '../parts/form.js';
import { notify } from '../parts/notices.js';
import { definitionOf } from '../parts/site-fields.js';
import { networkField } from './network.js';
import { previewResult, usePreviews } from './preview.js';
import { indexIn, positionValues, readTransmitter, transmitterFields, transmitterValues, withCopyOf, without } from './transmitter-fields.js';

const valuesOf = ({ id, network, transmitters = [{}], maxChannels, allowedChannels }, market) => (
  { id, network, maxChannels, allowedChannels: channelList(allowedChannels), ...transmitterValues(transmitters, market) });

const build = (read, values, market, axes) => ({
  id: read.required('id'),
  network: read('network'),
  transmitters: Array.from({ length: values.transmitterCount }, (_, index) => readTransmitter(read, values, index, market, axes)),
  maxChannels: read('maxChannels', integer),
  allowedChannels: read('allowedChannels', channels),
});

const isPlaced = ({ position }) => Object.values(position).every((value) => value !== undefined) && !(Math.abs(position.lat) > 90);

export function TransmitterEditor({ market, path, held }) {
  const { me } = useSession();
  const site = held && definitionOf(held);
  const backdrop = useBackdrop(path);
  const ownSites = useMemo(() => backdrop.sites.filter((other) => other.brokerId === me.id), [backdrop]);
  const planar = useMemo(() => isPlanar(site ? [shapeOf(site)] : backdrop.sites), [backdrop]);
  const axes = planar ? ['x', 'y'] : ['lat', 'lon'];

  function onSaved(answer) {
    const waits = answer.awaitingContours > 0 || answer.contours?.state === 'pending';
    const needsApproval = market.requiresApproval && (!held || answer.proposal);
    const steps = [waits && 'its contours are worked out', needsApproval && 'the regulator approves it'].filter(Boolean);
    notify(`The site is saved.${steps.length > 0 ? ` It comes into force once ${steps.join(' and ')}.` : ''}`);
    go(`${path}/sites`, { site: form.values.id.trim() });
    return answer;
  }
  const variation = useVariation(market, path, held, onSaved);
  const form = !held ? useForm(valuesOf({}, market)) : useEdit({
    path: `${path}/sites/${segment(held.id)}`,
    resource: held,
    valuesOf: (found) => valuesOf(definitionOf(found), market),
    build: (read, values) => build(read, values, market, axes),
    whole: definitionOf,
    ...variation.edit,
  });
  const { values } = form;
  const { transmitters } = readForm(form, (read) => build(read, values, market, axes), true);
  const [chosen, choose] = useState(0);
  const index = Math.min(chosen, transmitters.length - 1);
  // An error or a clash has to be on show to be put right.
  const troubled = [...form.fault?.errors?.map((error) => error.field) ?? [], ...form.clashes?.keys() ?? []].map(indexIn).find(Number.isInteger);
  useEffect(() => choose((last) => troubled ?? last), [troubled, form.fault]);

  const previewOf = usePreviews(market, path, transmitters, site?.transmitters);
  const drawn = transmitters.filter(isPlaced).map((transmitter) => previewOf(transmitter).contours ?? transmitter);
  const sites = useMemo(
    () => [...backdrop.sites.filter((other) => other.id !== site?.id), ...(drawn.length > 0 ? [{ ...shapeOf({ transmitters: drawn }), tone: 'draft' }] : [])],
    [backdrop, JSON.stringify(drawn)],
  );

  function change(changes, next) {
    form.set(changes);
    form.setFault(null);
    choose(next);
  }
  const add = async (definition) => onSaved(await post(`${path}/sites`, [definition]));
  const nameOf = ({ id, azimuthDegrees }, at) => joined(`Transmitter ${at + 1} of ${transmitters.length}`, id, azimuthDegrees !== undefined && `${azimuthDegrees}°`);

  return h(
    'div.explorer.form-first',
    card(site ? 'Change a site' : 'Place a site', h(
      Form,
      { form, build: (read) => build(read, values, market, axes), send: add, verb: 'Save site', beside: linkButton(`${path}/sites`, 'Cancel') },
      variation.hint,
      field('id', 'Id', { disabled: Boolean(site), hint: 'Your own name for it. Rivals see it too.' }),
      networkField(market, ownSites),
      h(
        'div.stack.transmitter',
        { role: 'group', 'aria-label': `Transmitter ${index + 1}` },
        transmitters.length === 1 ? h('h3', 'Transmitter') : h(
          'select',
          { 'aria-label': 'Which transmitter', value: index, onChange: ({ target }) => choose(Number(target.value)) },
          transmitters.map((each, at) => h('option', { value: at }, nameOf(each, at))),
        ),
        transmitterFields(index, market, axes),
        market.propagation && previewResult(previewOf(transmitters[index])),
        actions(
          button('Add a transmitter', () => change(withCopyOf(values, index), transmitters.length), 'small'),
          transmitters.length > 1 && button('Remove this one', () => change(without(values, index), index), 'small danger'),
        ),
        transmitters.length > 1 && h('small', 'They have one bid, and win the same channels.'),
      ),
      more('Channel limits', h('div.row.pairs', numberField('maxChannels', 'Most channels', { placeholder: 'No limit' }), field('allowedChannels', 'Only channels', { placeholder: 'All' }))),
    )),
    h(SiteMap, {
      market,
      sites,
      zones: backdrop.zones,
      focus: isDraft,
      onPlace: (point) => form.set(positionValues(index, point)),
      caption: `Click the map to place ${transmitters.length === 1 ? 'it' : `transmitter ${index + 1}`}`,
    }),
  );
}
