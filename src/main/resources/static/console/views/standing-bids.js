// Bids that enter every round of a market by themselves.

import { list } from '../core/api.js';
import { Fragment, h, useKept } from '../core/dom.js';
import { BidSheet } from '../bids/sheet.js';

const SCOPES = [['', 'Rounds: as chosen before, or all'], ['false', 'Rounds: all'], ['true', 'Rounds: only scheduled ones']];

export function StandingBids({ market, path, money }) {
  const route = `${path}/standing-bids`;
  // It belongs to the drafts, which outlast a change of view.
  const [scheduledOnly, setScheduledOnly] = useKept(`scope of ${route}`, '');
  async function load() {
    const [all, scheduled] = await Promise.all([list(route), list(route, { scheduledOnly: true })]);
    const limited = new Set(scheduled.map((bid) => bid.site));
    return all.map((bid) => ({ ...bid, isLimited: limited.has(bid.site), remark: limited.has(bid.site) ? 'Scheduled rounds only' : 'Every round' }));
  }
  return h(
    Fragment,
    h('p.muted', market.archivedAt ? 'The market is archived, so it takes no standing bids.' : 'A standing bid enters each round as it opens, and those open now, unless you bid there yourself. The first round that is published with it shows it to the regulator.'),
    h(BidSheet, {
      market,
      money,
      route,
      load,
      rules: market,
      editable: !market.archivedAt,
      query: { scheduledOnly },
      matchesQuery: (bid) => ['', `${bid.isLimited}`].includes(scheduledOnly),
      submitTools: h(
        'select',
        { 'aria-label': 'Which rounds these bids enter', value: scheduledOnly, onChange: ({ target }) => setScheduledOnly(target.value) },
        SCOPES.map(([value, name]) => h('option', { value }, name)),
      ),
    }),
  );
}
