// The service words its errors and warnings for those who call the API. The page words them itself, by their codes.

import { moneyIn } from './money.js';
import { withLocalTimes } from './time.js';
import { count, fieldName, sentence, unitOf, whole } from './words.js';

/** What the page calls the things that the service knows by id, such as "round 3". Views enter what they load. */
export const names = new Map();

/** The market on show, in whose { money } an amount is worded. */
export const counting = {};

const measure = (field, value) => `${Number(value).toLocaleString('en')}${unitOf(field)}`;
const who = ({ site, transmitter }) => (!site ? 'this transmitter' : transmitter ? `transmitter ${transmitter} of “${site}”` : `“${site}”`);
const sum = (amount, currency) => (currency ? moneyIn(currency) : counting.money).show(BigInt(amount));
const creditUse = ({ currency, limit, earmarked, unpaid }) => `of a limit of ${sum(limit, currency)}, earmarks take ${sum(earmarked, currency)} and unpaid charges ${sum(unpaid, currency)}`;
const LANGUAGES = { xor: 'for exact bundles', 'by-count': 'for a count of channels', additive: 'a value for each channel, which no file can give' };
const megabytes = (bytes) => `${(bytes / 2 ** 20).toLocaleString('en', { maximumFractionDigits: 2 })} MiB`;
const control = (controls, name) => controls.has(name) && `“${controls.get(name).label}”`;

// Each takes the code's values, all of them text, and the fields on show. Null keeps a warning from showing.
const WORDS = {
  suspended: () => 'Your account is suspended, so it can read but change nothing.',
  changed: () => 'Others keep changing this just now, so nothing was saved. Look it over, and save again.',
  'key-replaced': () => 'This key has been replaced already. Sign in with the new one.',
  'oidc-subject-taken': () => 'Another account has this OIDC subject.',

  'requests-too-quick': ({ most }) => `Your account is asking for more than ${whole(most)} things a second, perhaps from another page or a program. Try again in a moment.`,
  'keys-used-up': ({ most }) => `Your account may make only ${count(Number(most), 'new key')} a day. Try again later.`,
  'storage-used-up': ({ most }) => `Your account may store ${megabytes(most)} a day, and too little of that is left. It comes back evenly over the day.`,
  'uploads-busy': () => 'Too many large files are on their way to the service. Try again in a moment.',
  'too-large': ({ most }) => `This is too large to send at once${most ? `: the limit is ${megabytes(most)}, packed or unpacked` : ''}. Split it into parts.`,

  'band-out-of-range': ({ highestHz }) => `Each channel must be wider than 0, and lie above 0 and up to ${whole(highestHz / 1e6)} MHz.`,
  'no-frequencies': () => 'The market’s channels have no frequencies. The regulator can give them under Settings.',
  'cap-needs-auto': () => 'Only Auto can hold brokers to a cap. Lift the cap to choose another mechanism.',
  'budget-in-rules': ({ workBudget }) => `Under Auto the work budget is one of the round’s rules, and stays at ${whole(workBudget)}. Leave it blank.`,
  'sites-lack-antennas': ({ sites }) => `To work out contours, each transmitter needs a latitude and a longitude, a height and an EIRP, all within their ranges. First have ${sites} changed or removed.`,
  'lot-id-taken': ({ lot }, controls) => `The market has a lot “${lot}” already.${controls.has('mode') ? ` To update it, say so under ${control(controls, 'mode')}.` : ''}`,
  'wide-bundles': ({ widest, channels }) => `A site may win ${widest} of the ${channels} channels, so this lottery sells about one bundle to each group of sites that all conflict. Auto, under Settings, sells more.`,
  'power-unlimited': () => 'Here each site names its own power, so the widest range does not limit how far it interferes. Set a highest power too.',
  'transmitters-unlimited': () => 'One site may have many transmitters, so a limit on sites does not limit a broker’s ground. Limit the transmitters of a site too.',
  // The forms, their questions and the report show all of these already.
  'prices-low': () => null,
  'propagation-reset': () => null,
  'contours-updating': () => null,
  'limits-lifted': () => null,
  'prices-public': () => null,
  'currency-changed': () => null,
  'sites-break-limits': () => null,

  'site-needs-field': (values) => `${who(values)} needs its ${fieldName(values.field)} in this market.`,
  'site-over-limit': (values) => `The ${fieldName(values.field)} of ${who(values)} is ${measure(values.field, values.value)}, and the market allows ${measure(values.field, values.most)}.`,
  'site-outside-region': (values) => `${who(values)} lies or reaches outside the market’s region.`,
  'site-not-on-earth': (values) => `${who(values)} needs a latitude and a longitude, or a lot with an area, since the market has a region.`,
  'site-not-listed': (values) => `${who(values)} is not in the market’s graph, and only sites that it names may take part.`,
  'wrong-position-kind': (values) => `${who(values)} has another kind of position than the market takes, which is ${values.kind === 'x-y' ? 'x and y' : 'latitude and longitude'}.`,
  'too-many-transmitters': (values) => `${who(values)} has ${whole(values.count)} transmitters, and the market allows ${whole(values.most)}.`,
  'too-many-sites': ({ most }) => `A broker may have only ${count(Number(most), 'site')} in this market.`,
  'positions-mixed': () => 'The market’s sites all have a latitude and a longitude, or all have x and y. Use the kind that the others have, or ask the regulator to remove those.',
  'id-taken-by-rival': ({ site }, controls) => `Another broker has a site “${site}”. ${controls.has('idPrefix') ? `Fill in ${control(controls, 'idPrefix')}, under “More corrections”.` : 'Choose another id.'}`,
  'id-taken-by-you': ({ site }, controls) => `You have a site “${site}” already. ${controls.has('mode') ? `To update it, say so under ${control(controls, 'mode')}.` : 'Choose another id, or change that site under Sites.'}`,
  'site-not-waiting': ({ site }) => `“${site}” no longer waits for a decision, so nothing was decided. Go back, and look again.`,
  'site-changed': ({ site }) => `The broker has changed “${site}” again, so nothing was decided. Go back, and look at what it asks for now.`,
  'site-holds-lease': ({ site, round }) => `“${site}” holds a lease${round ? ` from round ${round}` : ''}. Until that ends or is given back, the site cannot be retired, and moves only by a variation: choose Change under Sites.`,
  // The codes variation-* and conflicts-with-sold-lease keep the service's sentence. It is plain, and names more than their values do.
  'site-holds-no-lease': ({ site }) => `The lease of “${site}” has just ended, so nothing was saved. Save again to change the site.`,
  'licence-ended': () => 'This licence has ended already.',
  'licence-revoked': ({ site, status }) => `An imported licence of “${site}” for some of these channels was ${status}. Choose whether to leave such rows out or to reinstate them.`,
  'licence-overlaps': ({ site, from, until, under }) => `“${site}” ${under === 'transferred-lease' ? 'has transferred' : 'holds'} some of these channels already, from ${from} until ${until}${under === 'this-import' ? ', by an earlier row of this file' : ''}.`,
  'channel-left-out': ({ channel }) => `Someone else has just added channel ${channel}, so nothing was saved. Look it over, and try again.`,
  'site-may-win-lease': ({ site, round }) => `“${site}” has a bid in round ${round}, which has closed and is not yet published. Until then, the site must stay where it is.`,
  'leases-need-network': ({ sites }) => `These sites hold, or may be about to win, leases that would conflict outside one network: ${sites}. Change them together by importing a file, or wait until one of the leases is over.`,
  'lease-ended': () => 'The lease has ended meanwhile.',
  'lease-changed': () => 'The lease has changed meanwhile. Go back, and look at it as it is now.',
  'lease-unpaid': () => 'The lease is not paid for in full, and cannot be transferred until it is.',
  'transfer-state': ({ state }) => ({ offered: 'The buyer has not accepted it yet.', void: 'The lease has changed or ended since it was offered, so the offer is void.' }[state] ?? `The transfer has been ${state} meanwhile.`),
  'transfer-conflicts': ({ sites }) => `In other hands the lease would conflict with the seller’s leases at ${sites}, which share its network or its site. The seller must first give up the shared channels on one side.`,
  'transfer-over-cap': ({ most }) => `With this lease the buyer, or its group, would hold more than ${count(Number(most), 'channel')} in one place, which is the market’s cap.`,
  'transfer-round-open': ({ round }) => `This market lists its conflicts by name, and round ${round} opened without the buyer’s site. Approve the transfer while no round is open.`,
  'round-undecided': ({ round }) => `The channels for that time are being sold in round ${round}, which has closed and is not yet published. Try again once it is published or cancelled.`,
  'column-missing': ({ field, kind, likely, option, gridOptions }, controls) => [
    `No column was found for the ${kind}. Name one${controls.has(option) ? '' : ` under “Other options”, as in ${option}=Title`}${likely && `, perhaps ${likely}`}`,
    controls.has(field) && `or give all sites one under ${control(controls, field)}`,
    gridOptions?.split(' ').every((name) => controls.has(name)) && `or name a grid’s easting and northing under ${gridOptions.split(' ').map((name) => control(controls, name)).join(' and ')}`,
  ].filter(Boolean).join(', ').concat('.'),
  'column-ambiguous': ({ columns, option }, controls) => `Both ${columns} could be meant. Name one under ${control(controls, option) || `“Other options”, as in ${option}=Title`}.`,
  'title-says-cents': () => 'The column’s title speaks of cents. Choose the smallest unit, or correct the title.',
  'amount-has-sign': (values, controls) => (controls.has('amounts') ? `This amount has a currency sign. Choose the currency under ${control(controls, 'amounts')}, or remove the sign.` : 'This market has no currency, so write a whole number with no currency sign.'),
  'bids-not-a-table': () => 'Bids are read only from CSV or Excel.',
  'zone-gone': () => 'One of these zones has been removed meanwhile, so nothing was done. Go back, and look again.',

  'amount-out-of-range': ({ most }) => `A bundle may be worth up to ${sum(most)}.`,
  'channel-not-allowed': ({ site }) => `“${site}” is limited to other channels. You can change that under Sites.`,
  'language-not-taken': ({ taken }) => `Here a bid must be ${taken.split(' ').map((language) => LANGUAGES[language]).join(', or ')}.`,
  'not-contiguous': () => 'This market sells only channels that lie side by side.',
  'bids-too-large': () => 'Your bids would name more channels and values than your share of the round. Send fewer or narrower offers, or withdraw a large bid.',

  'over-earmark': ({ exposure, earmark }) => `Your bids could cost ${sum(exposure)}, which an earmark of ${sum(earmark)} does not cover. Earmark more, or lower or withdraw bids.`,
  'over-credit': (values) => `${values.most ? `You can earmark at most ${sum(values.most, values.currency)}` : 'The limit cannot go under what is in use'}: ${creditUse(values)}.`,
  'too-little-credit': (values) => `Too little credit is free to earmark just now: ${creditUse(values)}.`,
  'unreadable-bids': ({ round }) => `You have bids in round ${round} from before the regulator replaced your key. Choose “Withdraw all” under “Your bids” there before you bid again, or lower the earmark.`,
  'round-keeps-earmark': ({ round }) => `This does not change the earmark for round ${round}, which is open already. Set that under “Your bids” there.`,
  'reference-taken': ({ reference, amount, currency, at }) => `“${reference}” was booked on ${at}, for ${sum(amount.replace('-', ''), currency)}, so nothing is booked now. If this is another entry, give it another reference.`,
  'refund-too-large': ({ surplus, currency }) => `The broker has paid ${sum(surplus, currency)} more than it owes, and no more can be refunded. To give back a charge, waive it first.`,
  'waiver-out-of-range': ({ charged, waived, currency }) => `The bill is for ${sum(charged, currency)}, of which ${sum(waived, currency)} is waived. No more than the rest can be waived, and no more than that undone.`,
  'paid-in-advance': ({ surplus, currency }) => `The broker has now paid ${sum(surplus, currency)} more than it owes. That goes to its next charges, unless you refund it.`,
  'unpaid-again': ({ rounds }) => `Charges that were paid are unpaid again, in ${count(Number(rounds), 'bill')}. A time to pay that had run out starts anew.`,
};

const withNames = (text) => withLocalTimes(text)
  .replace(/(?:\b(round|broker|market) )?([\da-f]{8}-[\da-f-]{27})/gi, (all, kind, id) => (
    !names.has(id) ? all : kind && !names.get(id).startsWith('round ') ? `${kind} ${names.get(id)}` : names.get(id)));

// Users' own text, which the service quotes.
const QUOTED = /((?<!\w)'.*?'(?!\w))/;
const API_NAME = /(?:[Tt]he option (\w+)|\b([a-z]+[A-Z.][\w.]*\w|\w+(?==)))(?:=([\w.:-]*\w))?/g;

// Fields that a message may name where no form has them, as the stored reason for a refusal does.
const ELSEWHERE = new Map(Object.entries({
  leaseStartsAt: 'the start of the leases',
  'siteLimits.region': 'the market’s region',
  'siteLimits.maxRangeMeters': 'the widest range allowed',
  'siteLimits.maxPowerDbm': 'the highest power allowed',
  'siteLimits.maxHeightMeters': 'the greatest height allowed',
  'siteLimits.maxSitesPerBroker': 'the limit on a broker’s sites',
  'siteLimits.maxTransmittersPerSite': 'the limit on a site’s transmitters',
}));

// A message without words of its own keeps the service's, but calls each field on show by its label.
function withLabels(message, controls) {
  const label = (all, option, name, value) => {
    const control = controls.get(option ?? name);
    const choice = control?.options?.find((each) => each?.[0] === value)?.[1] ?? value;
    return ELSEWHERE.get(name) ?? (control ? `“${control.label}${choice ? `: ${choice}` : ''}”` : all);
  };
  return message.split(QUOTED).map((part, index) => (index % 2 === 0 ? part.replace(API_NAME, label) : part)).join('');
}

export const hasWords = ({ code }) => Object.hasOwn(WORDS, code);

/** problem is { code, values, message }. controls maps the name of each field on show to its { label, options }. */
export function worded(problem, controls = new Map()) {
  const text = hasWords(problem) ? WORDS[problem.code](problem.values ?? {}, controls) : withLabels(problem.message, controls);
  return text && sentence(withNames(text)).replace(/(?<![.?!])$/, '.');
}

/** A reason that the service has stored, which is text with no code. */
export const wordedReason = (message) => worded({ message });

/** The reason of most events is a user's own text, and stays as it is. */
export const withWordedReason = (event) => (event.reason && /^contour.*-refused$/.test(event.type) ? { ...event, reason: wordedReason(event.reason) } : event);

/** An answer's warnings, as the page words them. */
export function warningsIn(answer, controls) {
  const detailOf = (message) => answer.warningDetails?.find((detail) => detail.message === message) ?? { message };
  return answer?.warnings?.map((message) => worded(detailOf(message), controls)).filter(Boolean) ?? [];
}
