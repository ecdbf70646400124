// Numbers and rules as people read them.

import { withLocalTimes } from './time.js';

export const whole = new Intl.NumberFormat('en', { maximumFractionDigits: 0 }).format;
export const compact = new Intl.NumberFormat('en', { notation: 'compact', maximumSignificantDigits: 3 }).format;
export const percent = (share) => (share === undefined ? '' : `${(100 * share).toFixed(1)}%`);
export const count = (number, noun) => `${whole(number)} ${noun}${number === 1 ? '' : 's'}`;
// An option's name, such as latColumn, keeps its spelling.
export const sentence = (text) => text.replace(/^[a-z](?![a-z]*[A-Z.])/, (letter) => letter.toUpperCase());
const UNITS = { Meters: ' m', Dbm: ' dBm', Db: ' dB', Degrees: '°' };

/** The unit that ends the name of a field of the API, as it follows a number. */
export const unitOf = (name) => Object.entries(UNITS).find(([ending]) => name.endsWith(ending))?.[1] ?? '';
/** A field of the API in plain words, as "height" for heightMeters. */
export const fieldName = (name) => name.replace(/(Meters|Dbm|Db|Degrees)(?=$|[A-Z])/, '').replace(/(?<=[a-z])[A-Z](?=[a-z])/g, (letter) => ` ${letter.toLowerCase()}`).replace('eirp', 'EIRP');
export const joined = (...parts) => parts.filter(Boolean).join(' · ');

export function distance(meters) {
  if (meters === undefined) {
    return '';
  }
  // From there, three digits round up to a kilometre.
  return meters < 999.5 ? `${compact(meters)} m` : `${Number((meters / 1000).toFixed(2)).toLocaleString('en')} km`;
}

/** As in "1-3, 7", which can be typed back in. */
export function channelList(channels = []) {
  const runs = [];
  for (const channel of channels.toSorted((a, b) => a - b)) {
    if (runs.at(-1)?.[1] === channel - 1) {
      runs.at(-1)[1] = channel;
    } else {
      runs.push([channel, channel]);
    }
  }
  return runs.map(([from, to]) => (from === to ? from : `${from}-${to}`)).join(', ');
}

export const channelsInWords = (channels) => `${channels.length === 1 ? 'channel' : 'channels'} ${channelList(channels)}`;

/** A Map from each one's id to its name, with the start of its id where another has the same name. */
export function distinctNames(all) {
  const groups = new Map();
  all.forEach(({ name }) => groups.set(folded(name), (groups.get(folded(name)) ?? 0) + 1));
  return new Map(all.map(({ id, name }) => [id, groups.get(folded(name)) > 1 ? `${name} (${id.slice(0, 6)})` : name]));
}

/** The same for names that people would take for one. */
export const folded = (name) => name.normalize('NFKC').replace(/\s+/g, ' ').trim().toLowerCase();

export const some = (names, most = 5, between = ', ') => names.slice(0, most).join(between) + (names.length > most ? ` and ${whole(names.length - most)} more` : '');

export function mechanism({ type, range = 'tight', tileSize, bidders }) {
  if (type === 'auto') {
    return 'Auto';
  }
  const name = type === 'vcg' ? 'VCG' : `Lavi–Swamy, ${range} range${bidders === 'brokers' ? ', by broker' : ''}`;
  return tileSize ? `${name}, tiles of ${whole(tileSize)}` : name;
}

export function bundles({ shape, maxChannels }) {
  return `${maxChannels ? `Up to ${count(maxChannels, 'channel')}` : 'Any number of channels'}${shape === 'contiguous' ? ', side by side' : ''}`;
}

const MODELS = {
  disk: 'sites with a range',
  contours: 'sites with contours',
  lots: 'sold by lot',
  complete: 'one holder a channel',
  graph: 'listed conflicts',
  'weighted-graph': 'listed weights',
  sinr: 'links, by SINR',
  protocol: 'one-way links',
  'ieee-802.11': 'two-way links',
  'distance-2-matching': 'links with a range',
  'distance-2-disk': 'sites with a range, kept two apart',
  'distance-2-civilized': 'spaced sites, kept two apart',
  'per-channel': 'interference by channel',
  'adjacent-channel': 'adjacent channels interfere',
};

/** What kind of market it is. */
export const marketInBrief = ({ channels, interference }) => joined(count(channels.length, 'channel'), MODELS[interference.model]);

export const conflictRule = ({ model }) => ({
  contours: 'When one’s interference contour meets the other’s service contour',
  disk: 'When their ranges or areas touch',
  'distance-2-disk': 'When they touch, or both touch a third',
  graph: 'When the regulator lists them as a pair',
  lots: 'When they are on the same lot',
  complete: 'Always: one holder for each channel',
  protocol: 'When a sender is in the other link’s guard zone',
  'ieee-802.11': 'When an end is in the other link’s guard zone',
  'distance-2-matching': 'When the ranges round their ends touch',
  sinr: 'When a signal would fall below the threshold',
  'weighted-graph': 'When the listed weights add up to too much',
}[model] ?? `By the ${model} model`);

const LOSSES = {
  'no-value': 'The bid valued no bundle above 0.',
  'over-cap': 'The cap on a broker’s channels left no room for it.',
  barred: 'Each bundle that it valued had a barred channel.',
  'under-reserve': 'Each bundle open to it was valued under the reserve.',
  fenced: 'It was shut out to split a crowded area into parts that can be solved.',
  'lost-draw': 'It held tickets, but not the one that was drawn.',
  outbid: 'Its channels were worth more to other sites.',
};

/** Why the site of one of a round's chances won nothing. */
export function lossOf({ lostBecause, lostToOwnSites: own }) {
  const hint = own && `Your own ${own.length === 1 ? 'site' : 'sites'} ${some(own.map((id) => `“${id}”`))} stood in its way. Sites that you give the same network can share channels.`;
  return [LOSSES[lostBecause], hint].filter(Boolean).join(' ') || undefined;
}

export const SET_ASIDE = 'Its site holds a lease that overlaps this round’s, so the bid takes no part.';

// Their reason is the service's own sentence, which says all.
const SELF_EXPLAINED = /^(opened|contour-update-refused|payment-(due|overdue)|(credit|earmark)-.*)$/;

/** It names at most so many sites. */
export function event({ type, sites = [], changedSites = [], reason }, most = 5) {
  if (reason && SELF_EXPLAINED.test(type)) {
    return withLocalTimes(reason);
  }
  const named = some(sites, most);
  const changed = new Set(changedSites);
  const decided = (ofSites, ofChanges) => [[ofSites, sites.filter((site) => !changed.has(site))], [ofChanges, changedSites]]
    .filter(([, ids]) => ids.length > 0).map(([verdict, ids]) => `${verdict}: ${some(ids, most)}`).join('. ');
  const text = {
    scheduled: 'A round was scheduled',
    opened: 'A round opened',
    extended: 'A round was extended',
    closed: 'A round closed',
    published: 'A round was published',
    failed: 'A round failed',
    retried: 'A round is being cleared again',
    cancelled: 'A round was cancelled',
    'bids-expiring': 'An old round’s bids will be deleted',
    'bids-deleted': 'An old round’s bids were deleted',
    'database-restored': 'The service was restored from a backup',
    'market-archived': 'The market was archived',
    'market-restored': 'The market was restored',
    'lease-returned': `A lease was given back: ${named}`,
    'lease-removed': `A lease was removed: ${named}`,
    'lease-lapsed': `A lease lapsed: ${named}`,
    'lease-surrendered': `Some channels of a lease were given up: ${named}`,
    'lease-withdrawn': `Some channels of a lease were withdrawn: ${named}`,
    'lease-transferred': `A lease passed to a new holder, at the site ${named}`,
    'transfer-offered': `A lease was offered for transfer: ${named}`,
    'transfer-accepted': `A transfer was accepted, and awaits approval: ${named}`,
    'transfer-approved': `A transfer was approved: ${named}`,
    'transfer-declined': `A transfer was declined: ${named}`,
    'transfer-cancelled': `An offer of a lease was taken back: ${named}`,
    'transfer-rejected': `A transfer was rejected: ${named}`,
    'payment-booked': 'A payment was booked',
    'refund-booked': 'A refund was booked',
    'correction-booked': 'A correction was booked',
    'lease-imported': `Existing licences were imported: ${named}`,
    'lease-varied': `A site under lease was varied: ${named}`,
    'variation-requested': `A variation awaits approval: ${named}`,
    'channels-added': 'The market gained channels',
    'zone-over-lease': `A new zone covers a lease: ${named}`,
    'sites-approved': decided('Approved', 'Change approved'),
    'sites-rejected': decided('Rejected', 'Change rejected, so the site stays as it was'),
    'sites-removed': `Removed: ${named}`,
    'contours-ready': `Contours are ready: ${named}`,
    'contours-refused': `Refused once the contours were known: ${named}`,
    'contours-updated': 'The contours of new settings or terrain are in force',
    'contour-update-refused': 'A change of the propagation settings or the terrain was refused',
    suspended: 'An account was suspended',
    reinstated: 'An account was reinstated',
  }[type];
  return text && `${text}.${reason ? ` Reason: ${reason}` : ''}`;
}
