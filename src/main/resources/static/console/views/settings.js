// What the regulator can change in a market: its terms, its limits on sites, and whether it is archived.

import { list, post, send } from '../core/api.js';
import { Fragment, h, useMemo } from '../core/dom.js';
import { reworded } from '../core/jargon.js';
import { useLoad } from '../core/load.js';
import { number, polygon } from '../core/parse.js';
import { useSession } from '../core/session.js';
import { sentence } from '../core/words.js';
import { useBackdrop } from '../map/backdrop.js';
import { cornersField, cornersOf, isDraft, sketchOf, withCorner } from '../map/drawing.js';
import { SiteMap } from '../map/map.js';
import { Action, actions, button, card, link } from '../parts/bits.js';
import { ask } from '../parts/dialog.js';
import { Form, field, tickField, useForm } from '../parts/form.js';
import { notify } from '../parts/notices.js';
import {
  approvalField, bandFields, conflictsField, limitFields, mechanismFields, mechanismValues, parseConflicts, priceFields, readBands, readLimits, readMechanism, readPrices,
} from '../parts/rule-fields.js';
import { Table } from '../parts/table.js';

// Sites that break the limits have a table here, and the forms show every limit and the reserve in its currency.
const EVIDENT = /\/non-compliant-sites|^siteLimits is replaced|^The currency was/;

const saver = (path, done) => async (change) => {
  const answer = await send('PATCH', path, change);
  notify(done);
  return { warnings: answer.warnings?.filter((warning) => !EVIDENT.test(warning)) };
};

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
      market.interference.model === 'graph' && h(Conflicts, props),
      card('Archive', h('p.muted', 'An archived market takes no new rounds or sites. Its history stays.'), actions(market.archivedAt
        ? h(Action, { run: () => post(`${path}/restore`), done: 'The market is restored. Its schedule stays paused.' }, 'Restore')
        : button('Archive', confirmArchiving, 'danger'))),
    ),
    h('div.stack', h(Breaches, props), h(Limits, props)),
  );
}

function Terms({ market, path, money, rounds }) {
  const form = useForm({
    name: market.name, currency: market.currency, reservePerChannel: money.plain(market.reservePerChannel), requiresApproval: market.requiresApproval, ...mechanismValues(market.mechanism),
  });
  const build = (read, values) => ({
    name: read.required('name'),
    ...readPrices(read, values, Boolean(market.currency)),
    mechanism: readMechanism(read, values),
    frequencies: market.frequencies ? undefined : readBands(read, market.channels),
    requiresApproval: values.requiresApproval,
  });
  const save = saver(path, 'Saved. Rounds that are open keep their rules.');
  const confirmed = (change) => (!change.frequencies && change.currency === market.currency ? save(change) : ask({
    title: 'Save these terms?',
    text: [
      change.frequencies && 'Frequencies cannot be changed once they are set. ',
      change.currency !== market.currency && (market.currency
        ? `The market will count in ${change.currency} in place of ${market.currency}.`
        : `No amount is converted: all bids and payments so far will count in the smallest unit of ${change.currency}.`),
    ],
    verb: 'Save terms',
    send: () => save(change),
  }));
  return card('Terms', h(
    Form,
    { form, build, send: confirmed, verb: 'Save terms' },
    field('name', 'Name'),
    priceFields(form, Boolean(market.currency) && rounds.length > 0),
    mechanismFields(form),
    !market.frequencies && bandFields(),
    approvalField(),
  ));
}

function Limits({ market, path }) {
  const limits = market.siteLimits ?? {};
  const REGION = 'siteLimits.region';
  const drawn = limits.region && cornersOf(limits.region);
  const form = useForm({
    ...Object.fromEntries(Object.entries(limits).map(([name, value]) => [`siteLimits.${name}`, value])), [REGION]: drawn, keepRegion: Boolean(limits.region && !drawn),
  });
  const { keepRegion, [REGION]: region } = form.values;
  const backdrop = useBackdrop(path);
  const sites = useMemo(() => [...backdrop.sites, ...sketchOf(region)], [backdrop, region]);
  const build = (read, values) => ({
    siteLimits: {
      ...limits,
      ...readLimits(read),
      maxPowerDbm: read('siteLimits.maxPowerDbm', number),
      listedOnly: values['siteLimits.listedOnly'],
      region: keepRegion ? limits.region : read(REGION, polygon),
    },
  });
  return card('Limits on sites', h(
    Form,
    { form, build, send: saver(path, 'The limits are saved.'), verb: 'Save limits' },
    limitFields(),
    field('siteLimits.maxPowerDbm', 'Highest power (dBm)', { placeholder: 'No limit' }),
    market.interference.model.endsWith('graph') && tickField('siteLimits.listedOnly', 'Only sites that the graph names'),
    limits.region && !drawn && tickField('keepRegion', 'Keep the region that is shown'),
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
      { title: 'Why', value: (row) => row.reasons.map((reason) => `${sentence(reworded(reason))}.`).join(' ') },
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
