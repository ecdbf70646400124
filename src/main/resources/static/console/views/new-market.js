import { post } from '../core/api.js';
import { h } from '../core/dom.js';
import { channels, integer, json, number } from '../core/parse.js';
import { go, marketPath } from '../core/route.js';
import { Title, card, linkButton } from '../parts/bits.js';
import { Form, field, group, more, numberField, row, tickField, useForm } from '../parts/form.js';
import {
  approvalField, bandFields, conflictsField, limitFields, mechanismFields, parseConflicts, priceFields, readBands, readLimits, readMechanism, readPrices,
} from '../parts/rule-fields.js';
import { paymentFields, readPayment } from '../payments/terms.js';
import { PropagationFields, powerLimitField, propagationValues, readPropagation, readTransmitterLimits, transmitterLimitFields } from '../radio/propagation-fields.js';
import { registerField } from '../register/scope.js';
import { readSale, reserveFields, saleFields } from '../rules/fields.js';

const PRESETS = {
  cbrs: { channels: '1-15', frequencies: '3550', widthMHz: '10', 'propagation.frequencyMHz': '3625', 'siteLimits.maxPowerDbm': '47' },
  own: { channels: '1-10', frequencies: '', widthMHz: '', 'propagation.frequencyMHz': '', 'siteLimits.maxPowerDbm': '' },
};

const MODELS = [
  ['disk', 'Their ranges or areas touch'],
  ['contours', 'One’s interference contour meets the other’s service contour'],
  ['distance-2-disk', 'They touch, or both touch a third site'],
  ['protocol', 'One-way links: a sender is in the other’s guard zone'],
  ['ieee-802.11', 'Two-way links: an end is in the other’s guard zone'],
  ['distance-2-matching', 'Links: the ranges round their ends touch'],
  ['sinr', 'Links: a signal would fall below a threshold (SINR)'],
  ['graph', 'I list them as a pair'],
  ['complete', 'Always: one holder for each channel'],
  ['json', 'Another model, as JSON'],
];

const GUARD = [['delta', 'Guard zone Δ', '0.5']];
const PARAMETERS = {
  protocol: GUARD,
  'ieee-802.11': GUARD,
  sinr: [['thresholdDb', 'Threshold (dB)', '10'], ['noiseDbm', 'Noise (dBm)', '-96'], ['pathLossExponent', 'Path loss exponent', '3.5'], ['lossAtOneMeterDb', 'Loss at 1 m (dB)', '43.6']],
};
const POWERS = [['fixed', 'Each link declares its own'], ['control', 'The auction sets it']];

const RANGE_LIMIT = 'siteLimits.maxRangeMeters';

const KINDS = [['sites', 'Sites that they place themselves'], ['lots', 'Lots that I define, such as counties']];
const BY_KIND = {
  sites: { model: 'disk', languages: '', [RANGE_LIMIT]: '10000' },
  lots: { model: 'lots', languages: 'by-count', [RANGE_LIMIT]: '', 'siteLimits.positions': '', propagates: false },
};

const INITIAL = {
  ...propagationValues(),
  preset: 'cbrs',
  ...PRESETS.cbrs,
  currency: 'USD',
  reservePerChannel: '0',
  mechanism: 'auto',
  publicRegister: 'none',
  kind: 'sites',
  ...BY_KIND.sites,
  'bundles.shape': 'contiguous',
  'bundles.maxChannels': '4',
  'interference.power': 'fixed',
  ...Object.fromEntries(Object.values(PARAMETERS).flat().map(([name, , value]) => [`interference.${name}`, value])),
};

// Contours that are worked out end by themselves, and a lawful mast in open country reaches farther than the usual limit.
function withPropagation(values, propagates) {
  const [from, to] = propagates ? [INITIAL[RANGE_LIMIT], ''] : ['', INITIAL[RANGE_LIMIT]];
  return { propagates, ...(values[RANGE_LIMIT] === from && { [RANGE_LIMIT]: to }) };
}

function readModel(read, { model }) {
  return model === 'json' ? read.required('interference', json) : {
    model,
    ...Object.fromEntries((PARAMETERS[model] ?? []).map(([name]) => [name, read.required(`interference.${name}`, number)])),
    power: model === 'sinr' ? read('interference.power') : undefined,
    lots: model === 'lots' ? [] : undefined,
    conflicts: model === 'graph' ? read('interference.conflicts', parseConflicts) ?? [] : undefined,
  };
}

function build(read, values) {
  const numbers = read.required('channels', channels);
  return {
    name: read.required('name'),
    channels: numbers,
    frequencies: readBands(read, numbers),
    interference: readModel(read, values),
    bundles: { shape: values['bundles.shape'], maxChannels: read('bundles.maxChannels', integer) },
    mechanism: readMechanism(read, values),
    propagation: values.propagates ? readPropagation(read, values) : undefined,
    siteLimits: { ...readLimits(read), ...(values.model === 'contours' && { ...readTransmitterLimits(read), maxPowerDbm: read('siteLimits.maxPowerDbm', number) }) },
    requiresApproval: values.requiresApproval,
    publicRegister: values.publicRegister,
    ...readPrices(read, values),
    ...readSale(read),
    ...readPayment(read, values),
  };
}

export function NewMarket() {
  const form = useForm(INITIAL);
  const { model, preset, propagates, mechanism } = form.values;
  async function send(body) {
    const market = await post('/markets', body);
    go(`${marketPath(market)}${model === 'lots' ? '/lots' : ''}`);
    return market;
  }
  return h('div.narrow', h(Title, { text: 'New market' }), card(null, h(
    Form,
    { form, build, send, verb: 'Create market', beside: linkButton('/', 'Cancel') },
    field('name', 'Name'),
    field('kind', 'Brokers bid for', { options: KINDS, hint: model === 'lots' && 'You import the lots next.', onChange: (kind) => BY_KIND[kind] }),
    field('preset', 'Band', {
      options: [['cbrs', 'CBRS, 3550–3700 MHz'], ['own', 'Another band']],
      hint: `${preset === 'cbrs' ? '15 channels of 10 MHz. ' : ''}Unless you say otherwise below, a site ${propagates || model === 'lots' ? '' : 'reaches up to 10 km, conflicts with those that it touches, and '}wins up to 4 channels side by side.`,
      onChange: (name) => PRESETS[name],
    }),
    preset === 'own' && [field('channels', 'Channel numbers'), bandFields()],
    saleFields(form),
    group('Prices and payment'),
    priceFields(form),
    more('Reserves by transmitter, area and length of lease', reserveFields()),
    paymentFields(),
    group('Oversight'),
    registerField(form),
    approvalField(),
    group('Interference and limits'),
    model !== 'lots' && tickField('propagates', 'Work out contours from power, antenna and terrain', {
      hint: 'Recommended where positions and powers are known. Otherwise each broker states how far its sites reach.',
      onChange: (isOn) => ({ ...withPropagation(form.values, isOn), model: isOn ? 'contours' : INITIAL.model }),
    }),
    propagates && h(PropagationFields, { form }),
    more(
      'Bundles, interference, mechanism and limits',
      row(
        field('bundles.shape', 'A site’s channels', { options: [['contiguous', 'Must lie side by side'], ['any', 'May lie anywhere']] }),
        numberField('bundles.maxChannels', 'Most channels of a site', { placeholder: 'No limit' }),
      ),
      model !== 'lots' && field('model', 'Two sites cannot share a channel when', { options: MODELS, onChange: () => propagates && withPropagation(form.values, false) }),
      PARAMETERS[model] && row(PARAMETERS[model].map(([name, label]) => field(`interference.${name}`, label))),
      model === 'sinr' && field('interference.power', 'Power', { options: POWERS }),
      model === 'graph' && conflictsField('interference.conflicts'),
      model === 'json' && field('interference', 'Model', { rows: 5, placeholder: '{"model": "disk", "rangeFactor": 1.5}' }),
      mechanismFields(form),
      model === 'contours' && !['auto', 'vcg'].includes(mechanism) && h('small.caution', 'A lottery sells little where rival networks meet. Auto does not.'),
      limitFields(model === 'lots'),
      model === 'contours' && [powerLimitField(true), transmitterLimitFields()],
    ),
    h('small', 'Later you can add channels, but not take one away or change its frequencies. Bundles and the interference model stay as they are, and so does the currency once there is a round or a standing bid.'),
  )));
}
