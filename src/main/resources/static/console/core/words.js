// Numbers and rules as people read them.

export const whole = new Intl.NumberFormat('en', { maximumFractionDigits: 0 }).format;
export const compact = new Intl.NumberFormat('en', { notation: 'compact', maximumSignificantDigits: 3 }).format;
export const percent = (share) => (share === undefined ? '' : `${(100 * share).toFixed(1)}%`);
export const count = (number, noun) => `${whole(number)} ${noun}${number === 1 ? '' : 's'}`;
// An option's name, such as latColumn, keeps its spelling.
export const sentence = (text) => text.replace(/^[a-z](?![a-z]*[A-Z.])/, (letter) => letter.toUpperCase());
/** A field of the API in plain words, as "height" for heightMeters. */
export const fieldName = (name) => name.replace(/(Meters|Dbm|Db|Degrees)(?=$|[A-Z])/, '').replace(/(?<=[a-z])[A-Z](?=[a-z])/g, (letter) => ` ${letter.toLowerCase()}`);
export const joined = (...parts) => parts.filter(Boolean).join(' · ');

export function distance(meters) {
  if (meters === undefined) {
    return '';
  }
  return meters < 1000 ? `${compact(meters)} m` : `${Number((meters / 1000).toFixed(2)).toLocaleString('en')} km`;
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

export const conflictRule = ({ model }) => ({
  disk: 'When their ranges or areas touch',
  'distance-2-disk': 'When they touch, or both touch a third',
  graph: 'When the regulator lists them as a pair',
  complete: 'Always: one holder for each channel',
}[model] ?? `By the ${model} model`);

export const LOSSES = {
  'no-value': 'The bid valued no bundle above 0.',
  barred: 'Each bundle that it valued had a barred channel.',
  'under-reserve': 'Each bundle open to it was valued under the reserve.',
  fenced: 'It was shut out to split a crowded area into parts that can be solved.',
  'lost-draw': 'It held tickets, but not the one that was drawn.',
  outbid: 'Its channels were worth more to other sites.',
};

export function event({ type, sites = [], reason }) {
  const named = some(sites);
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
    'zone-over-lease': `A new zone covers a lease: ${named}`,
    'sites-approved': `Approved: ${named}`,
    'sites-rejected': `Rejected: ${named}`,
    'sites-removed': `Removed: ${named}`,
    suspended: 'An account was suspended',
    reinstated: 'An account was reinstated',
  }[type];
  return text && `${text}.${reason ? ` Reason: ${reason}` : ''}`;
}
