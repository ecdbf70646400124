// What stands beside the table of bids where they need credit: the earmark, how much of it they take, and those left out.

import { get, list } from '../core/api.js';
import { h, useMemo } from '../core/dom.js';
import { useLoad } from '../core/load.js';
import { moneyIn } from '../core/money.js';
import { accountPath, marketPath } from '../core/route.js';
import { useSession } from '../core/session.js';
import { count, some } from '../core/words.js';
import { mostOwed, takes } from '../bids/languages.js';
import { isOver } from '../bids/records.js';
import { reading } from '../bids/submission.js';
import { actions, button, loaded } from '../parts/bits.js';
import { ask } from '../parts/dialog.js';
import { sumField } from './amounts.js';
import { termsOf } from './terms.js';

/**
 * Gives what useLoad does. The data is the broker's earmark for the round, or without a round its standing one, with its
 * { path } and its { credit } in that currency. It is null where bids need no earmark, or can no longer be placed.
 */
export function useEarmark(market, round) {
  const { me } = useSession();
  const isNeeded = Boolean(termsOf(market, round).requiresCredit) && !isOver(round);
  const path = `${round ? `/rounds/${round.id}` : marketPath(market)}/earmark`;
  return useLoad(async () => {
    if (!isNeeded) {
      return null;
    }
    const [earmark, lines] = await Promise.all([get(path), list(`${accountPath(me.id)}/credit`)]);
    return { ...earmark, path, credit: lines.find(({ currency }) => currency === earmark.currency) };
  }, [isNeeded], isNeeded ? ['credit', 'bids', 'sites', 'markets'] : []);
}

// As the service counts it, a site's own limits and its reserve lower nothing.
const exposureOf = (bids, rules) => [...bids].reduce((sum, bid) => sum + (bid && takes(rules, bid.language) ? BigInt(mostOwed(bid, {}, rules)) : 0n), 0n);

// The field never starts from the exposure, since the regulator would then read the bids' sum in the earmark.
function setEarmark({ path, roundId, currency, amount, credit: { limit = 0, available = 0 } = {} }) {
  const money = moneyIn(currency);
  const most = roundId ? BigInt(amount) + BigInt(available > 0 ? available : 0) : limit;
  ask({
    title: roundId ? 'Your earmark for this round' : 'Your earmark for each round',
    text: [
      roundId ? 'It is set aside until the round is published. ' : 'It is set aside as each round opens, if so much credit is free then. 0 ends that. ',
      'The regulator sees it and not your bids, so earmark more than they need.',
    ],
    edit: {
      path,
      resource: { amount },
      valuesOf: (held) => ({ amount: held.amount > 0 ? money.plain(held.amount) : '' }),
      build: (read) => ({ amount: read.required('amount', money.parseSum) }),
      whole: (held) => ({ amount: held.amount }),
    },
    fields: () => sumField('amount', 'Earmark', currency, `Your credit allows up to ${money.show(most)}.`),
    verb: 'Save earmark',
  });
}

function adviceOn({ roundId, amount, credit }, exposure, isOpen) {
  if (!credit?.limit) {
    return 'Bids here need credit, and you have none in this currency. Ask the regulator for a limit.';
  }
  if (isOpen && exposure === undefined) {
    return 'Some of your bids here are older than your key. Withdraw them all before you bid again, or lower the earmark.';
  }
  if (!roundId && exposure > amount) {
    return amount > 0 ? 'Those that do not fit will sit each round out.' : 'Without an earmark they sit each round out.';
  }
  if (!roundId && amount > credit.available) {
    return 'Too little credit is free for it just now. A round that opens meanwhile gets no earmark.';
  }
  return isOpen && amount === 0 && 'Earmark some credit before you bid.';
}

/** found is from useEarmark. */
export function Earmark({ found, round, rules, placed }) {
  const ofStanding = useMemo(() => (round || !found.data ? undefined : exposureOf(placed.values(), rules)), [placed, rules, found.data]);
  return (found.data || found.fault) && loaded(found, (earmark) => {
    const { show } = moneyIn(earmark.currency);
    const exposure = round ? earmark.exposure : ofStanding;
    const advice = adviceOn(earmark, exposure, round?.state === 'open');
    const part = (name, value) => h('p', h('small.remark', name), h('b', found.unsure ? 'Not known' : value));
    return h(
      'section.card.callout.earmark',
      { class: advice && 'warning', 'aria-label': 'Earmark' },
      part(round ? 'Your earmark' : 'Earmark for each round', show(earmark.amount)),
      exposure !== undefined && part(round ? 'Your bids take' : 'Your standing bids take', show(exposure)),
      part('Credit still free', show(earmark.credit?.available ?? 0)),
      advice && h('p.advice', advice),
      actions(button('Set earmark', () => setEarmark(earmark), earmark.amount === 0 && earmark.credit?.limit > 0 && 'primary')),
    );
  });
}

/** Says before they are sent that the drafts would pass a round's earmark. */
export function Shortfall({ earmark, rules, money, placed, drafts }) {
  const ofPlaced = useMemo(() => exposureOf(placed.values(), rules), [placed, rules]);
  const read = drafts.map(([, draft]) => reading(draft, money)).filter(({ faults }) => faults.length === 0).map(({ bid }) => bid);
  const after = ofPlaced - exposureOf(drafts.map(([site]) => placed.get(site)), rules) + exposureOf(read, rules);
  const { show } = moneyIn(earmark.currency);
  return after > earmark.amount && h('span.caution', ` They need ${show(after - BigInt(earmark.amount))} more than you have earmarked.`);
}

/** The standing bids that are meant for an open round and are not in it. mayBid(id) says whether a site could still bid there. */
export function LeftOut({ market, round, rules, mayBid, onBids }) {
  const standing = useLoad(() => list(`${marketPath(market)}/standing-bids`, { scheduledOnly: round.bySchedule ? undefined : false }), [], ['bids', 'sites']).data;
  const out = standing?.filter((bid) => takes(rules, bid.language) && mayBid(bid.site)) ?? [];
  return out.length > 0 && h(
    'div.card.callout.warning',
    h(
      'p',
      h('b', `${count(out.length, 'standing bid')} ${out.length === 1 ? 'sits' : 'sit'} this round out: ${some(out.map(({ site }) => site))}. `),
      'One that did not fit your earmark, or that you withdrew, does not come back by itself.',
    ),
    actions(button(`Put ${out.length === 1 ? 'it' : 'them'} in the table`, () => onBids(out))),
  );
}
