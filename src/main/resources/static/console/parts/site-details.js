// One site: where it is, which channels it could win and why not the others, and its neighbours.

import { get, orNull, segment } from '../core/api.js';
import { Fragment, h, useEffect, useRef } from '../core/dom.js';
import { warningsIn } from '../core/errors.js';
import { useLoad } from '../core/load.js';
import { marketPath } from '../core/route.js';
import { useSession } from '../core/session.js';
import { channelList, count, distance, joined, some } from '../core/words.js';
import { coordinates } from '../map/graticule.js';
import { contourState } from '../radio/progress.js';
import { badge, facts, link, loaded, notes } from './bits.js';
import { definitionIn, linesOf, siteFields } from './site-fields.js';

const MOST_NEIGHBOURS = 200;

function causeOf({ cause, zoneName, incumbents }) {
  return {
    zone: () => `It reaches the protection zone “${zoneName}”.`,
    incumbent: () => (incumbents?.length ? `Leased to ${some(incumbents)}, nearby.` : 'The leases around it leave too little room together.'),
    site: () => 'Its own definition leaves them out.',
    noise: () => 'The link is too weak to be heard, even alone.',
  }[cause]?.() ?? cause;
}

export function usableChannels({ usable, held, barred, ...answer }) {
  const causes = [...new Set(barred.map(causeOf))];
  return h(
    Fragment,
    facts([
      ['Can win', usable.length > 0 ? channelList(usable) : 'No channel'],
      ['Holds a lease on', channelList(held)],
      ...causes.map((cause) => [`Barred from ${channelList(barred.filter((bar) => causeOf(bar) === cause).map((bar) => bar.channel))}`, cause]),
    ]),
    notes(warningsIn(answer)),
  );
}

function placeOf({ geometry, x, pointRangesMeters }) {
  const point = ([lng, lat]) => coordinates({ lat, lng }, x !== undefined);
  switch (geometry?.type) {
    case undefined: return 'None';
    case 'Point': return point(geometry.coordinates);
    case 'LineString': return geometry.coordinates.map(point).join(' to ');
    case 'MultiPoint': return joined(count(geometry.coordinates.length, 'mast'), pointRangesMeters && 'each with its own range');
    default: return geometry.type.endsWith('Polygon') ? 'An area' : 'A link';
  }
}

export function SiteDetails({ market, round, money, site, hrefOf, onNeighbours, children }) {
  const { nameOf } = useSession();
  const heading = useRef();
  const leaseIds = site.leaseId ? [site.leaseId] : site.leaseIds ?? [];
  const around = useLoad(async () => {
    const path = `${marketPath(market)}/sites/${segment(site.id)}`;
    return site.isNew ? null : Promise.all([
      get(`${path}/channels`, { round: round?.id }),
      get(`${path}/neighbours`, { round: round?.id, limit: MOST_NEIGHBOURS }),
    ]);
  }, [site.isNew, round?.state], ['sites', 'zones', 'leases', 'markets']);
  // A round's map has its own record of the site, which may have changed or gone since.
  const held = useLoad(() => !round && orNull(get(`${marketPath(market)}/sites/${segment(site.id)}`)), [], ['sites']).data;
  const definition = site.asked ?? (held && definitionIn(held));
  useEffect(() => onNeighbours(new Set(around.data?.[1].items.map((neighbour) => neighbour.site))), [around.data]);
  useEffect(() => heading.current.focus(), []);

  return h(
    'div.stack.details',
    h('a', { href: hrefOf() }, '← All sites'),
    h('div.title', h('h2', { ref: heading, tabIndex: -1 }, site.id), site.pending && badge('pending', site.pending === 'new' ? 'awaits approval' : 'change awaits approval')),
    held?.contours && contourState(held.contours),
    facts([
      ['Broker', nameOf(site.brokerId)],
      !definition && ['Network', site.network],
      !definition && (site.lot ? ['Lot', site.lot] : ['Position', placeOf(site)]),
      !definition && ['Range', distance(site.rangeMeters)],
      !definition && ['Interferes up to', distance(site.interferenceRangeMeters)],
      ['Won', channelList(site.channels)],
      ['Value', money.show(site.value)],
      ['Pays', money.show(site.payment)],
      [leaseIds.length > 1 ? 'Leases' : 'Lease', leaseIds.length > 0 && leaseIds.map((id, index) => [index > 0 && ', ', link(`/leases/${id}`, leaseIds.length > 1 ? `lease ${index + 1}` : 'Show it as it is now')])],
    ]),
    definition && siteFields(linesOf(definition, site.inForce)),
    children,
    loaded(around, (found) => (found === null ? h('p.muted', 'Its channels and neighbours are worked out once it is in force.') : [
      h('h3', 'Channels'),
      usableChannels(found[0]),
      h('h3', found[1].next ? `The first ${MOST_NEIGHBOURS} neighbours` : count(found[1].items.length, 'neighbour')),
      h('small', found[1].items.length > 0 ? 'It cannot share a channel with these, which are ringed on the map.' : 'It conflicts with no other site.'),
      h('ul.neighbours', found[1].items.map((other) => h(
        'li',
        h('a', { href: hrefOf(other.site) }, other.site),
        h('small', joined(nameOf(other.brokerId), distance(other.distanceMeters), other.held.length > 0 && `holds ${channelList(other.held)}`)),
      ))),
    ])),
  );
}
