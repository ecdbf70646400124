// One market's public register: its map, its table, its downloads and its prices.

import { get, list, orNull, request } from '../core/api.js';
import { Fragment, h, useMemo, useRef, useState } from '../core/dom.js';
import { useLoad } from '../core/load.js';
import { inLatestCurrency, moneyOfRound } from '../core/money.js';
import { go, route } from '../core/route.js';
import { loadSettings } from '../core/settings.js';
import { now, period, time } from '../core/time.js';
import { channelList, channelsInWords, count, distance, joined, sentence, some, whole } from '../core/words.js';
import { ChannelLegend } from '../map/channels.js';
import { SiteMap } from '../map/map.js';
import { Title, badge, card, empty, link, linkButton, loaded } from '../parts/bits.js';
import { Chart } from '../parts/chart.js';
import { Table, numberColumn } from '../parts/table.js';
import { Availability, pointOf } from './availability.js';
import { TOPIC } from './scope.js';
import { decibels, positionInWords, powersInWords } from './words.js';

export function Register({ id }) {
  const path = `/public/markets/${encodeURIComponent(id)}`;
  const last = useRef({}).current;
  const register = useLoad(async () => {
    await loadSettings();
    const market = await get(path);
    const map = await request(`${path}/leases.geojson`, { query: { planar: true } });
    const tag = map.headers.get('ETag');
    // A nation's leases take a second to read and to lay out, so they keep their identity while they are unchanged.
    if (!tag || tag !== last.tag) {
      Object.assign(last, { leases: (await map.json()).features.map(({ geometry, properties }) => ({ ...properties, geometry })), tag });
    }
    return { market, leases: last.leases, prices: market.publicRegister === 'prices' && await orNull(list(`${path}/prices`)), readAt: now() };
  }, [id], [TOPIC]);
  return register.fault?.status === 404
    ? h(Fragment, h(Title, { text: 'Public register' }), empty('No market of this address has a public register.', linkButton('/public', 'Show those that have one')))
    : loaded(register, (data) => h(Contents, { path, ...data }));
}

function Contents({ path, market, leases, prices, readAt }) {
  const [channel, setChannel] = useState(null);
  const download = (ending, text) => h('a.button', { href: `api/v1${path}/leases.${ending}`, download: `leases.${ending}` }, text);
  const rows = useMemo(() => (channel === null ? leases : leases.filter((lease) => lease.channels.includes(channel))), [leases, channel]);
  const hasMap = Boolean(market.positions);
  return h(
    Fragment,
    h(Title, { text: market.name, beside: h('small', joined('Public register', count(leases.length, 'lease'), `read at ${time(readAt)}`)) }, download('csv', 'Download CSV'), download('geojson', 'Download GeoJSON')),
    h(hasMap ? 'div.explorer.register' : 'div.narrow', hasMap && h(LeaseMap, { market, leases, channel, setChannel }), h(Availability, { path, market, leases })),
    card(channel === null ? 'Leases' : `Leases on channel ${channel}`, leases.length === 0 ? h('p.muted', 'No one holds a lease here, now or ahead.') : h(LeaseTable, { market, rows })),
    prices?.length > 0 && h(Prices, { market, prices }),
  );
}

// The leases of one site or lot lie on the same ground, so they are drawn as one.
function groundsOf(leases) {
  const grounds = new Map();
  for (const lease of leases.filter(({ geometry }) => geometry)) {
    const { lot, site, geometry, x, rangeMeters, pointRangesMeters } = lease;
    const isLot = lot !== undefined && geometry.type.endsWith('Polygon');
    const id = `${isLot ? `lot ${lot}` : `site ${site}`} ${rangeMeters}`;
    const ground = grounds.get(id) ?? grounds.set(id, { id, name: isLot ? lot : site, geometry, x, rangeMeters, pointRangesMeters, isLot, onAir: [], leases: [] }).get(id);
    ground.leases.push(lease);
    ground.onAir = [...new Set([...ground.onAir, ...lease.channels])].sort((a, b) => a - b);
  }
  return [...grounds.values()];
}

const isAsked = ({ tone }) => tone === 'asked';

function LeaseMap({ market, leases, channel, setChannel }) {
  const { path, query } = route.use();
  const grounds = useMemo(() => groundsOf(leases), [leases]);
  const held = useMemo(() => leases.map(({ channels }) => ({ onAir: channels })), [leases]);
  const unplaced = useMemo(() => leases.filter(({ geometry }) => !geometry).length, [leases]);
  const point = pointOf(query, market);
  const sites = useMemo(() => (point ? [...grounds, { id: '', name: 'The point that you asked about', tone: 'asked', geometry: { type: 'Point', coordinates: point } }] : grounds), [grounds, `${point}`]);
  const shown = useMemo(() => ({ channels: market.channels, siteLimits: { positions: market.positions } }), [`${market.channels}`, market.positions]);
  return h(
    'div.stack',
    h(SiteMap, {
      market: shown,
      sites,
      channel,
      focus: isAsked,
      onPlace: (place) => go(path, Object.fromEntries(Object.entries(place).map(([name, value]) => [name, `${value}`]))),
      describe: (ground) => [ground.leases && some(ground.leases.map((lease) => `${lease.holder}: ${channelsInWords(lease.channels)}`), 4, '; ')],
      caption: joined('Leases now and ahead', unplaced > 0 && `${whole(unplaced)} without a position`, market.model === 'contours' && 'a circle is the longest radius of service'),
    }),
    h(ChannelLegend, { market, sites: held, channel, onChannel: setChannel }),
  );
}

function placeLink(lease) {
  const position = lease.lat !== undefined ? { lat: `${lease.lat}`, lon: `${lease.lon}` } : lease.x !== undefined && { x: `${lease.x}`, y: `${lease.y}` };
  const [text, query] = lease.lot ? [`Lot ${lease.lot}`, { lot: lease.lot }] : [position && positionInWords(lease), position];
  return text && h('span', { onClick: () => scrollTo(0, 0) }, link(route.get().path, text, query), lease.rangeMeters > 0 && h('small.remark', `Range ${distance(lease.rangeMeters)}`));
}

function LeaseTable({ market, rows }) {
  const power = (lease) => (lease.powersDbm ? powersInWords(lease.powersDbm) : lease.eirpDbm !== undefined && `${decibels(lease.eirpDbm)} EIRP`) || undefined;
  const hasPower = useMemo(() => rows.some(power), [rows]);
  return h(Table, {
    rows,
    noun: 'lease',
    stacked: true,
    searchable: true,
    columns: [
      { title: 'Holder', value: (lease) => lease.holder, show: (lease) => h('b', lease.holder), class: 'holder' },
      { title: 'Site', value: (lease) => lease.site },
      { title: 'Place', value: (lease) => lease.lot, sort: (lease) => lease.lot ?? lease.lat ?? lease.x, show: placeLink },
      {
        title: 'Channels',
        value: (lease) => channelList(lease.channels),
        show: (lease) => [sentence(channelsInWords(lease.channels)), lease.frequenciesMHz && h('small.remark', `${lease.frequenciesMHz.join(', ')} MHz`)],
      },
      hasPower && { title: 'Power', value: power },
      {
        title: 'Period',
        sort: (lease) => Date.parse(lease.leaseStartsAt),
        show: (lease) => [period(lease.leaseStartsAt, lease.leaseEndsAt), Date.parse(lease.leaseStartsAt) > now() && [' ', badge('open', 'starts later')]],
      },
      market.publicRegister === 'prices' && { ...numberColumn('Auction price', (lease) => lease.payment), show: (lease) => (lease.roundId ? moneyOfRound(market, lease).show(lease.payment) : 'Imported') },
      { title: 'Lease', value: (lease) => lease.id, show: (lease) => h('small', { title: lease.id }, h('code', lease.id.slice(0, 8)), ` revision ${lease.revision}`) },
    ],
  });
}

function Prices({ market, prices }) {
  const [charted, money] = [inLatestCurrency(market, prices), moneyOfRound(market, prices.at(-1))];
  const line = (name, figure) => ({ name, values: charted.map((round) => round[figure]) });
  const price = (title, figure, rest) => ({ ...numberColumn(title, (round) => round[figure]), show: (round) => moneyOfRound(market, round).show(round[figure]), ...rest });
  return h(
    'div.explorer.form-first',
    h(Chart, { title: 'Price of a channel', numbers: charted.map(({ number }) => number), lines: [line('Mean', 'mean'), line('Median', 'median')], short: money.compact, full: money.show }),
    card('Prices over time', h('small', 'What a winner paid in the auction, for each of its channels and for the round’s whole lease period.'), h(Table, {
      rows: prices.toReversed(),
      noun: 'round',
      id: (round) => round.roundId,
      pageSize: 8,
      searchable: false,
      columns: [
        { title: 'Round', sort: (round) => round.number, show: (round) => [`Round ${round.number}`, h('small.remark', time(round.closedAt))] },
        { title: 'Lease', show: (round) => period(round.leaseStartsAt, round.leaseEndsAt), minor: true },
        numberColumn('Awards', (round) => round.awards, whole, { minor: true }),
        price('Least', 'least', { minor: true }), price('Median', 'median'), price('Mean', 'mean'), price('Most', 'most', { minor: true }),
      ],
    })),
  );
}
