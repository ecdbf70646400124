// A lease's certificate, laid out for paper. All that it states comes from the signed file.

import { get } from '../core/api.js';
import { Fragment, h } from '../core/dom.js';
import { saveJson } from '../core/downloads.js';
import { useAlarm, useLoad } from '../core/load.js';
import { route } from '../core/route.js';
import { exactTime } from '../core/time.js';
import { channelList, count, joined, sentence, whole } from '../core/words.js';
import { lotName } from '../lots/shapes.js';
import { Title, button, facts, linkButton, loaded } from '../parts/bits.js';
import { longest } from '../radio/models.js';
import { decibels, positionInWords, powersInWords } from './words.js';

// The signed file has the rest.
const MOST_CORNERS = 12;
const MOST_TRANSMITTERS = 200;

const meters = (length) => length !== undefined && `${length.toLocaleString('en', { maximumFractionDigits: 2 })} m`;
const code = (text) => text && h('code', text);
const lines = (texts) => texts.map((text) => h('p', text));
const section = (title, ...content) => h('section', h('h2', title), ...content);

export function Certificate() {
  const id = route.get().steps[1];
  const signed = useLoad(() => get(`/leases/${encodeURIComponent(id)}/certificate`), [id], ['leases', 'accounts', 'markets']);
  useAlarm('leases', signed, ({ certificate }) => [certificate.startsAt, certificate.endsAt]);
  return loaded(signed, (file) => h(
    'div.stack.sheet',
    h(
      Title,
      { text: `Certificate for ${file.certificate.site.id}` },
      linkButton(`/leases/${id}`, 'Show the lease'),
      button('Download signed file', () => saveJson(`certificate-${file.certificate.lease}.json`, file)),
      button('Print', () => print(), 'primary'),
    ),
    h(Paper, file),
  ));
}

function Paper({ certificate, publicKey, signature }) {
  const { lease, revision, status, issuedAt, market, holder, site, lot, startsAt, endsAt, endedAt, round } = certificate;
  const hasEnded = !['upcoming', 'active'].includes(status);
  return h(
    'article.card.certificate',
    h('div.heading', h('small', market.name), h('p.name', 'Spectrum lease certificate'), h('p', 'Lease ', code(lease), `, revision ${revision}`)),
    hasEnded && h('p.ended', `This lease has ended (${status}, ${exactTime(endedAt ?? endsAt)}). It gives no right to transmit.`),
    section('Holder', facts([
      ['Name', h('b', holder.legalName ?? holder.name)],
      ['Account', holder.legalName && holder.legalName !== holder.name && holder.name],
      ['Registration', holder.registrationNumber],
      ['Address', holder.address && h('span.address', holder.address)],
    ])),
    section('Period', facts([
      ['From', exactTime(startsAt)],
      [endedAt ? 'Was to run until' : 'Until', exactTime(endsAt)],
      ['Status', `${sentence(status)} when this was issued, on ${exactTime(issuedAt)}`],
    ])),
    section('Frequencies and power', facts([...frequencyFacts(certificate), ...powerFacts(certificate, hasEnded)])),
    section('Place', facts([['Site', site.id], ...placeFacts(site, lot, hasEnded), ['Interference model', market.model]]), site.transmitters && h(Transmitters, site)),
    section('Origin', facts(round ? [
      ['Sold at auction', ['In round ', code(round.id), `, which closed on ${exactTime(round.closedAt)}`]],
      ['Commitment', code(round.commitment)],
      ['Root of the bids', code(round.bidRoot)],
      ['Publication', code(round.publicationSignature)],
    ] : [['Imported', 'The regulator entered this licence. It was not sold in a round.']])),
    section(
      'Signature',
      facts([['Public key', code(publicKey)], ['Ed25519', code(signature)]]),
      h('small', 'This page shows a signed file, which ', code('bandlot verify FILE --public-key KEY'), ' checks. Paper alone proves nothing. ',
        !hasEnded && `A lease can change, be transferred or end early, so this is current only while the service shows the lease, not ended, at revision ${revision}.`),
    ),
  );
}

function frequencyFacts({ channels, frequencies = [] }) {
  const ranges = [];
  for (const { lowMHz, highMHz } of frequencies.toSorted((a, b) => a.lowMHz - b.lowMHz)) {
    ranges.push([ranges.at(-1)?.[1] === lowMHz ? ranges.pop()[0] : lowMHz, highMHz]);
  }
  return [[channels.length === 1 ? 'Channel' : 'Channels', channelList(channels)], ['Frequencies', ranges.length > 0 && h('b', `${ranges.map((range) => range.join('–')).join(', ')} MHz`)]];
}

function powerFacts({ site, channels, powersDbm }, hasEnded) {
  const stated = powersDbm && (new Set(powersDbm).size === 1 ? powersInWords(powersDbm) : lines(channels.map((channel, index) => `${decibels(powersDbm[index])} on channel ${channel}`)));
  const ofTransmitters = site.transmitters?.some(({ eirpDbm }) => eirpDbm !== undefined) && 'That of each transmitter below';
  return [
    ['Power', stated || ofTransmitters || (!hasEnded && 'The lease names no figure')],
    ['Device', joined(site.eirpCapabilityDbm !== undefined && `Up to ${decibels(site.eirpCapabilityDbm)} EIRP in 10 MHz`, site.indoor && 'Indoors')],
  ];
}

function placeFacts(site, lot, hasEnded) {
  const { position, sender, receiver, area, rangeMeters, pointRangesMeters } = site;
  const end = (place, range) => place && joined(positionInWords(place), range !== undefined && `range ${meters(range)}`);
  const known = [
    ['Lot', site.lot && lotName(lot ?? { id: site.lot })],
    ['Position', end(position)],
    ['Sender', end(sender, site.senderRangeMeters)],
    ['Receiver', end(receiver, site.receiverRangeMeters)],
    (area ?? lot?.area) && areaFact(area ?? lot.area, pointRangesMeters),
    [area?.type.endsWith('Polygon') ? 'Widened by' : 'Range', meters(rangeMeters)],
  ].filter((pair) => pair?.[1]);
  return known.length > 0 || site.transmitters ? known : [['Position', hasEnded ? 'Not on record' : 'None: the market knows this site by its name']];
}

function areaFact({ type, coordinates }, ranges) {
  const isGround = type.endsWith('Polygon');
  const runs = { Point: () => [[coordinates]], MultiPoint: () => [coordinates], Polygon: () => coordinates, MultiPolygon: () => coordinates.flat() }[type]();
  const places = runs.flatMap((run) => (isGround ? run.slice(0, -1) : run));
  const inWords = ([lon, lat], index) => joined(positionInWords({ lat, lon }), ranges && `range ${meters(ranges[index])}`);
  return [isGround ? 'Area’s corners' : 'Masts', runs.length === 1 && places.length <= MOST_CORNERS
    ? lines(places.map(inWords))
    : `${whole(places.length)}${runs.length > 1 ? `, in ${count(runs.length, 'ring')}` : ''}. The first is at ${inWords(places[0], 0)}, and the signed file has them all.`];
}

function Transmitters({ transmitters }) {
  const reach = (radii) => radii && meters(Math.round(longest(radii)));
  const columns = [
    ['Id', (each, index) => each.id ?? `${index + 1}`],
    ['Position', (each) => positionInWords(each.position)],
    ['Height', (each) => joined(meters(each.heightMeters), each.indoor && 'indoors')],
    ['EIRP/10 MHz', (each) => each.eirpDbm !== undefined && decibels(each.eirpDbm)],
    ['Antenna', (each) => each.beamwidthDegrees < 360 && `${each.beamwidthDegrees}° wide, at ${each.azimuthDegrees ?? 0}°`],
    ['Serves to', (each) => reach(each.serviceMeters)],
    ['Interferes to', (each) => reach(each.interferenceMeters)],
  ].filter(([, value]) => transmitters.some(value));
  return h(
    Fragment,
    h('div.scroller', h(
      'table',
      h('thead', h('tr', columns.map(([title]) => h('th', { scope: 'col' }, title)))),
      h('tbody', transmitters.slice(0, MOST_TRANSMITTERS).map((each, index) => h('tr', columns.map(([, value]) => h('td', value(each, index)))))),
    )),
    h('small', `The signed file has each contour${transmitters.length > MOST_TRANSMITTERS ? `, and ${whole(transmitters.length - MOST_TRANSMITTERS)} more transmitters` : ''}.`),
  );
}
