// What the regulator can change in a market: its terms, its limits on sites, and whether it is archived.

import { list, post } from '../core/api.js';
import { Fragment, h, useMemo } from '../core/dom.js';
import { worded } from '../core/errors.js';
import { useLoad } from '../core/load.js';
import { moneyIn } from '../core/money.js';
import { number, polygon, quantityText } from '../core/parse.js';
import { useSession } from '../core/session.js';
import { AddChannels } from '../licences/add-channels.js';
import { useLotsUnder } from '../lots/shapes.js';
import { useBackdrop } from '../map/backdrop.js';
import { cornersField, cornersOf, isDraft, sketchOf, withCorner } from '../map/drawing.js';
import { SiteMap } from '../map/map.js';
import { Action, actions, button, card, link } from '../parts/bits.js';
import { ask } from '../parts/dialog.js';
import { useEdit } from '../parts/edit.js';
import { Form, field, group, tickField, useForm } from '../parts/form.js';
import {
  approvalField, bandFields, conflictsField, limitFields, mechanismFields, mechanismValues, moneyOf, parseConflicts, priceFields, readBands, readLimits, readMechanism, readPrices,
} from '../parts/rule-fields.js';
import { Table } from '../parts/table.js';
import { paymentFields, paymentValues, readPayment } from '../payments/terms.js';
import { takesTransmitters } from '../radio/models.js';
import { powerLimitField, readTransmitterLimits, transmitterLimitFields } from '../radio/propagation-fields.js';
import { PropagationSettings } from '../radio/propagation.js';
import { priceWarning, registerField } from '../register/scope.js';
import { readSale, reserveFields, saleFields, saleValues } from '../rules/fields.js';
import { sellsLots } from '../rules/words.js';

const REGION = 'siteLimits.region';

export function Settings(props) {
  const { market, path } = props;
  const confirmArchiving = () => ask({
    title: `Archive “${market.name}”?`,
    text: 'Its schedule is paused, and rounds that have yet to open are cancelled for good. Open rounds run to their end, and leases stand.',
    verb: 'Archive market',
    danger: true,
    send: () => post(`${path}/archive`),
  });
  return h(
    'div.halves',
    h(
      'div.stack',
      h(Terms, props),
      h(AddChannels, props),
      takesTransmitters(market) && h(PropagationSettings, props),
      market.interference.model === 'graph' && h(Conflicts, props),
      card('Archive', h('p.muted', 'An archived market takes no new rounds or sites. Its history stays.'), actions(market.archivedAt
        ? h(Action, { run: () => post(`${path}/restore`), done: 'The market is restored. Its schedule stays paused.' }, 'Restore')
        : button('Archive', confirmArchiving, 'danger'))),
    ),
    h('div.stack', h(Breaches, props), h(Limits, props)),
  );
}

const TERMS = {
  valuesOf: (market, typed) => ({
    name: market.name,
    currency: market.currency,
    reservePerChannel: moneyOf(market, typed).plain(market.reservePerChannel),
    requiresApproval: market.requiresApproval,
    ...paymentValues(market),
    publicRegister: market.publicRegister,
    ...mechanismValues(market.mechanism),
    ...saleValues(market, moneyOf(market, typed)),
  }),
  build: (read, values, market) => ({
    name: read.required('name'),
    ...readPrices(read, values, Boolean(market.currency)),
    ...readSale(read),
    ...readPayment(read, values),
    mechanism: readMechanism(read, values),
    frequencies: market.frequencies ? undefined : readBands(read, market.channels),
    requiresApproval: values.requiresApproval,
    publicRegister: values.publicRegister,
  }),
  confirm: ({ frequencies, currency, reservePerChannel, publicRegister }, market) => (frequencies || currency || priceWarning(publicRegister)) && {
    title: 'Save these terms?',
    text: [
      priceWarning(publicRegister),
      frequencies && 'Frequencies cannot be changed once they are set. ',
      currency && `No amount is converted: what has been ${moneyIn(market.currency).show(100)} so far will be ${moneyIn(currency).show(100)}. `,
      currency && !market.currency && 'Rounds that were charged or took earmarks stay without a currency, as their bills do. ',
      currency && `The reserve will be ${moneyIn(currency).show(reservePerChannel ?? market.reservePerChannel)} a channel.`,
    ],
    verb: 'Save terms',
  },
  done: 'Saved. Rounds that are open keep their rules.',
};

function Terms({ market, path, rounds }) {
  const form = useEdit({ ...TERMS, path, resource: market });
  return card('Terms', h(
    Form,
    { form, verb: 'Save terms' },
    field('name', 'Name'),
    !market.frequencies && bandFields(),
    group('Sale'),
    saleFields(form),
    mechanismFields(form),
    group('Prices and payment'),
    priceFields(form, Boolean(market.currency) && rounds.length > 0),
    reserveFields(),
    paymentFields(),
    group('Oversight'),
    registerField(form),
    market.publicRegister !== 'none' && link(`/public/${market.id}`, 'Show the public register'),
    approvalField(),
  ));
}

const LIMITS = {
  valuesOf: ({ siteLimits: { region, ...limits } = {} }) => ({
    ...Object.fromEntries(Object.entries(limits).map(([name, value]) => [`siteLimits.${name}`, typeof value === 'number' ? quantityText(value) : value])),
    [REGION]: region && cornersOf(region),
    keepRegion: Boolean(region && !cornersOf(region)),
  }),
  build: (read, values, market) => ({
    siteLimits: {
      ...readLimits(read),
      ...readTransmitterLimits(read),
      maxPowerDbm: read('siteLimits.maxPowerDbm', number),
      listedOnly: values['siteLimits.listedOnly'] || undefined,
      region: values.keepRegion ? market.siteLimits?.region : read(REGION, polygon),
    },
  }),
  done: 'The limits are saved.',
};

function Limits({ market, path }) {
  const form = useEdit({ ...LIMITS, path, resource: market });
  const { keepRegion, [REGION]: region } = form.values;
  const backdrop = useBackdrop(path);
  const ground = useLotsUnder(market, backdrop.sites);
  const sites = useMemo(() => [...ground, ...sketchOf(region)], [ground, region]);
  return card('Limits on sites', h(
    Form,
    { form, verb: 'Save limits' },
    limitFields(sellsLots(market)),
    !sellsLots(market) && powerLimitField(takesTransmitters(market)),
    takesTransmitters(market) && transmitterLimitFields(),
    market.interference.model.endsWith('graph') && tickField('siteLimits.listedOnly', 'Only sites that the graph names'),
    LIMITS.valuesOf(market).keepRegion && tickField('keepRegion', 'Keep the region that is shown'),
    !keepRegion && cornersField(form, REGION, 'Region that sites must keep within', 'Optional. Click the map, or type latitude, longitude on each line.'),
    h('div.short', h(SiteMap, {
      market, sites, zones: backdrop.zones, focus: isDraft, onPlace: !keepRegion && ((point) => point.lat !== undefined && form.set({ [REGION]: withCorner(region, point) })),
    })),
  ));
}

function Breaches({ path }) {
  const { nameOf } = useSession();
  const rows = useLoad(() => list(`${path}/non-compliant-sites`), [], ['markets', 'sites']).data;
  return h(Fragment, rows?.length > 0 && card('Sites that break the limits', h('p.muted', 'They go on bidding until they are changed or removed.'), h(Table, {
    rows,
    noun: 'site',
    id: (row) => row.site,
    columns: [
      { title: 'Site', value: (row) => row.site, show: (row) => link(`${path}/sites`, row.site, { site: row.site }) },
      { title: 'Broker', value: (row) => nameOf(row.brokerId) },
      { title: 'Why', value: (row) => row.problems.map((problem) => worded(problem)).join(' ') },
    ],
  })));
}

function Conflicts({ path }) {
  const form = useForm();
  const confirmed = (conflicts) => ask({
    title: 'Add these conflicts?',
    text: 'They hold in rounds that open afterwards, and cannot be taken away.',
    verb: 'Add conflicts',
    send: () => post(`${path}/conflicts`, { conflicts }).then(() => form.set({ conflicts: '' })),
    done: 'The conflicts are added.',
  });
  return card('Conflict graph', h(Form, { form, build: (read) => read.required('conflicts', parseConflicts), send: confirmed, verb: 'Add' }, conflictsField('conflicts')));
}
