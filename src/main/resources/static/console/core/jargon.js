// The service words its messages for those who call the API. Here they get the words that the page uses.

const TERMS = new Map(Object.entries({
  'siteLimits.maxRangeMeters': 'the market’s widest range',
  maxRangeMeters: 'the widest range',
  'siteLimits.maxSitesPerBroker': 'the limit for a broker',
  'siteLimits.maxPowerDbm': 'the market’s highest power',
  'siteLimits.region': 'the market’s region',
  'mechanism.workBudget': 'work budget',
  workBudget: 'work budget',
  tileSize: 'tile size',
  rangeMeters: 'the range',
  radiusMeters: 'the radius',
  powerDbm: 'the power',
  maxChannels: 'most channels',
  allowedChannels: 'allowed channels',
  opensAt: 'the opening of bidding',
  closesAt: 'the close of bidding',
  leaseStartsAt: 'the start of the leases',
  leaseEndsAt: 'the end of the leases',
  biddingWindow: 'the time for bidding',
  leaseLength: 'the length of a lease',
}));

const PHRASES = [
  [/(?<=siteLimits\.maxRangeMeters is [\d.]+)$/, ' m'],
  [/(?<=siteLimits\.maxPowerDbm, which is [-\d.]+)$/, ' dBm'],
  ['has a siteLimits.region', 'has a region'],
  ['siteLimits.listedOnly is set', 'only listed sites may take part'],
  [/\w+: (?=site $)/, ''],
  [/needs this field under the \S+ model; no column holds (\w+):/, 'lacks $1, and no column holds it:'],
  [/needs this field under the \S+ model/, 'needs this'],
  [' GET /me has the reason.', ''],
  ['with PATCH /markets/{id}', 'under Settings'],
  [/Round [\da-f-]{36}/, 'A round'],
  [/from round [\da-f-]{36}/, 'from an open round'],
];

// Users' own text, which the service quotes.
const QUOTED = /((?<!\w)'.*?'(?!\w))/;
const ADVICE = /(?:the option |(?<=\bset ))(\w+)(?:=(\w+))?/g;
// An option with no field of its own keeps its name, to be typed under “Other options”.
const NAME = /(?<!options? |[\w.])[a-z][\w.]*\w/g;

/** controls maps the name of each field on show to its { label, options }. */
export function reworded(message, controls = new Map()) {
  const asControl = (advice, name, value) => {
    const { label, options } = controls.get(name) ?? {};
    const choice = options?.find((option) => option?.[0] === value)?.[1] ?? value;
    return label ? `“${label}${choice ? `: ${choice}` : ''}”` : advice;
  };
  const reword = (text) => PHRASES.reduce((last, [from, to]) => last.replace(from, to), text)
    .replace(ADVICE, asControl)
    .replace(NAME, (name) => TERMS.get(name) ?? name);
  return message.split(QUOTED).map((part, index) => (index % 2 === 0 ? reword(part) : part)).join('');
}
