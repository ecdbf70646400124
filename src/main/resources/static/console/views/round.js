// One round's frame: its state, the regulator's controls, and its tabs.

import { get, post } from '../core/api.js';
import { Fragment, h, useEffect, useMemo } from '../core/dom.js';
import { counting } from '../core/errors.js';
import { useLoad } from '../core/load.js';
import { currencyOf, moneyIn } from '../core/money.js';
import { integer } from '../core/parse.js';
import { redirect, roundPath, route } from '../core/route.js';
import { useSession } from '../core/session.js';
import { HOUR, ZONE, parseTime, period, toInput } from '../core/time.js';
import { count, joined, mechanism, sentence, whole } from '../core/words.js';
import { Title, badge, button, empty, linkButton, tabs } from '../parts/bits.js';
import { ask, askWhy } from '../parts/dialog.js';
import { numberField, timeField } from '../parts/form.js';
import { standing } from '../parts/round-state.js';
import { RoundEarmarks } from '../payments/credit.js';
import { paymentInBrief, termsOf } from '../payments/terms.js';
import { Protection } from '../radio/protection.js';
import { RoundRules } from '../rules/round-rules.js';
import { reserveInBrief } from '../rules/words.js';
import { Allocation } from './allocation.js';
import { Bids } from './bids.js';
import { Comparison } from './comparison.js';
import { Report } from './report.js';
import { Statement } from './statement.js';
import { Verification } from './verification.js';

export function Round(props) {
  const { path, rounds } = props;
  const id = route.use().steps[3];
  const round = rounds.find((each) => each.id === id);
  useEffect(() => {
    if (id === 'latest') {
      const latest = rounds.findLast((each) => each.state === 'published') ?? rounds.at(-1);
      redirect(latest ? roundPath(latest) : `${path}/sites`);
    }
  }, [id]);
  return round ? h(Frame, { ...props, round, key: id }) : id !== 'latest' && h(Missing, { id, path, key: id });
}

// A round that was created a moment ago is not in the market's list yet.
function Missing({ id, path }) {
  const { data, fault } = useLoad(() => get(`/rounds/${encodeURIComponent(id)}`), []);
  return fault || (data && !path.endsWith(data.marketId))
    ? empty('This market has no such round.', linkButton(path, 'Show the rounds'))
    : h('p.loading', 'Loading…');
}

function Frame(props) {
  const { market, round } = props;
  const { isBroker, isRegulator, readsAsRegulator } = useSession();
  const here = roundPath(round);
  const published = round.state === 'published';
  const rules = useLoad(() => round.rulesHash && get(`/rounds/${round.id}/rules`), [round.rulesHash]).data;
  const check = useLoad(() => get(`/rounds/${round.id}/verification`), [round.state]);
  // The market may have gained channels or a currency since.
  const currency = currencyOf(market, round);
  const asOpened = useMemo(() => ({ ...market, channels: rules?.channels ?? market.channels, currency }), [market, rules, currency]);
  const money = moneyIn(currency);
  counting.money = money;
  const terms = termsOf(market, round);
  const views = [
    ['', 'Map', Allocation],
    isBroker && ['/bids', 'Your bids', Bids],
    isBroker && published && ['/statement', 'Your statement', Statement],
    readsAsRegulator && published && ['/report', 'Report', Report],
    (isBroker || readsAsRegulator) && published && market.propagation && ['/protection', 'Protection', Protection],
    readsAsRegulator && published && ['/comparison', 'Compare mechanisms', Comparison],
    readsAsRegulator && terms.requiresCredit && !published && round.state !== 'cancelled' && ['/earmarks', 'Earmarks', RoundEarmarks],
    ['/rules', 'Rules', RoundRules],
    ['/verification', 'Verification', Verification],
  ].filter(Boolean);
  const [, , View] = views.find(([part]) => here + part === route.get().path) ?? views[0];

  return h(
    Fragment,
    h(
      Title,
      {
        level: 'h2',
        text: `Round ${round.number}`,
        beside: [badge(round.state), ['verified', 'faulty'].includes(check.data?.status) && badge(check.data.status), h('span', standing(round))],
      },
      isRegulator && controls(round, rules),
    ),
    h('small.terms', joined(
      rules && mechanism(rules.mechanism),
      rules?.maxChannelsPerBroker && `Cap of ${count(rules.maxChannelsPerBroker, 'channel')}`,
      rules && reserveInBrief(rules, money),
      ...paymentInBrief(terms),
      `Lease ${period(round.leaseStartsAt, round.leaseEndsAt)}`,
    )),
    round.reason && h('p.alert', sentence(round.reason)),
    h('div.subtabs', tabs('Round', views.map(([part, name]) => [here + part, name]))),
    h(View, { ...props, market: asOpened, money, rules, check }),
  );
}

function controls({ id, number, state, closesAt, workBudget }, rules) {
  const act = (verb) => (body) => post(`/rounds/${id}/${verb}`, body);
  return [
    state === 'open' && button('Extend', () => ask({
      title: `Extend round ${number}`,
      text: 'A deadline can only move later. The lease period stays as it is.',
      initial: { closesAt: toInput(Date.parse(closesAt) + HOUR) },
      fields: () => timeField('closesAt', 'Bidding closes', { hint: `In ${ZONE}.` }),
      build: (read) => ({ closesAt: read.required('closesAt', parseTime) }),
      verb: 'Extend round',
      send: act('extend'),
    })),
    state === 'open' && button('Close now', () => ask({
      title: `Close round ${number} now?`,
      text: 'It takes no more bids, and is cleared and published. It cannot be opened again.',
      verb: 'Close round',
      send: act('close'),
    }), 'primary'),
    state === 'failed' && button('Retry', () => ask({
      title: `Clear round ${number} again`,
      text: 'The bids and the seed stay the same.',
      // Under Auto the budget can decide winners, so it stays as the round's rules have it.
      fields: () => rules?.mechanism.type !== 'auto' && numberField('workBudget', 'Work budget', { hint: `Blank for four times the last, which was ${whole(workBudget)}.` }),
      build: (read) => ({ workBudget: read('workBudget', integer) }),
      verb: 'Retry round',
      send: act('retry'),
    }), 'primary'),
    !['published', 'cancelled'].includes(state) && button('Cancel round', () => askWhy({
      title: `Cancel round ${number}?`,
      text: 'Nothing is awarded, and its bids stay sealed for good.',
      optional: true,
      verb: 'Cancel round',
      send: (reason) => act('cancel')({ reason }),
    }), 'danger'),
  ];
}
