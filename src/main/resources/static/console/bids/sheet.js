// The table in which a broker bids, for a round or as standing bids.

import { Fault, get, remove, segment } from '../core/api.js';
import { Fragment, h, useEffect, useMemo, useRef, useState } from '../core/dom.js';
import { marketPath } from '../core/route.js';
import { useSession } from '../core/session.js';
import { time } from '../core/time.js';
import { bundles, count, joined, some, whole } from '../core/words.js';
import { addSiteOn } from '../lots/questions.js';
import { lotOf } from '../lots/shapes.js';
import { waysToAddSites } from '../parts/adding-sites.js';
import { Action, actions, badge, button, card, empty, figures, linkButton, loaded } from '../parts/bits.js';
import { ask } from '../parts/dialog.js';
import { notify } from '../parts/notices.js';
import { usableChannels } from '../parts/site-details.js';
import { Table, numberColumn } from '../parts/table.js';
import { Earmark, LeftOut, Shortfall, useEarmark } from '../payments/cover.js';
import { whyUnready } from '../radio/progress.js';
import { hasSiteReserves, sellsLots, spread } from '../rules/words.js';
import { draftsFor } from './drafts.js';
import { BidLines, languageChoice } from './editor.js';
import { BidFile } from './file.js';
import { LANGUAGES, blankFor, draftOf, isBlank, isUnderReserve, languagesIn, mostOwed, takes, widestFor } from './languages.js';
import { isOver, useRecords, whyVoid } from './records.js';
import { reading, submit, takenUnanswered } from './submission.js';

const FILTERS = [['all', 'All sites'], ['placed', 'With a bid'], ['none', 'Without a bid'], ['unsent', 'Not submitted'], ['faulty', 'To correct']];
const NONE = new Map();

/**
 * route takes the bids with the query, and load() lists them. matchesQuery(bid) says whether a listed bid is as the query
 * would leave it. tools and rowTools(site) show where there are bids.
 */
export function BidSheet(props) {
  const records = useRecords(props);
  const listed = records.data?.placed;
  // Until the list has been read again, or the table would flash back to the earlier bids.
  const [taken, setTaken] = useState({});
  const placed = useMemo(() => (taken.bids && taken.over === listed ? new Map([...listed, ...taken.bids]) : listed), [listed, taken]);
  const onTaken = (bids) => setTaken({ over: listed, bids });
  return loaded(records, (found) => {
    if (found.sites.length > 0) {
      return h(Sheet, { ...props, ...found, unsure: records.unsure, placed: records.unsure ? NONE : placed, onTaken });
    }
    return isOver(props.round) ? empty('You had no site in this round.')
      : empty('You have no sites in this market yet.', waysToAddSites(props.market, props.round));
  });
}

function Sheet({ market, round, rules, money, route, query, matchesQuery, editable, sites, placed, reserves, unsure, onTaken, firstFigure, tools, rowTools, submitTools }) {
  const { me } = useSession();
  const { readsBidsFrom } = me;
  const store = draftsFor(route);
  const drafts = store.use();
  const [faults, setFaults] = useState(new Map());
  const [refusal, setRefusal] = useState();
  // Each starts the table afresh, so that no search or page hides what is to be corrected.
  const [refusals, setRefusals] = useState(0);
  const [filter, setFilter] = useState('all');
  const [chosen, setChosen] = useState(new Set());
  const [importing, setImporting] = useState(false);
  const earmark = useEarmark(market, round);
  const isOnCredit = round?.state === 'open' && Boolean(earmark.data) && !unsure;
  const element = useRef();
  const byId = useMemo(() => new Map(sites.map((site) => [site.id, site])), [sites]);
  const lots = useMemo(() => new Map(rules.interference.lots?.map((lot) => [lot.id, lot.name ?? lot.id])), [rules]);
  const reserveSpread = useMemo(() => reserves.size > 0 && spread([...reserves.values()], money), [reserves, money]);

  function change(entries) {
    const next = new Map(store.get());
    entries.forEach(([id, draft]) => (draft ? next.set(id, draft) : next.delete(id)));
    store.set(next);
  }
  // A draft for a site that has gone could be neither seen nor submitted.
  useEffect(() => change([...drafts.keys()].filter((id) => !byId.has(id)).map((id) => [id])), [byId]);
  useEffect(() => {
    const arrived = takenUnanswered(store.get(), placed, money, matchesQuery);
    if (arrived.length > 0) {
      change(arrived.map((id) => [id]));
      setRefusal();
      notify(`The service did take ${count(arrived.length, 'bid')}.`);
    }
  }, [placed]);
  useEffect(() => element.current.querySelector('[aria-invalid=true]')?.focus(), [faults]);
  // A refusal for want of an earmark no longer holds once that has changed.
  useEffect(() => setRefusal(), [earmark.data?.amount]);

  const draftFor = (id) => drafts.get(id) ?? (placed.has(id) ? draftOf(placed.get(id), money) : blankFor(rules));
  const bidOnShow = ({ id }) => {
    const { bid, faults: mistakes = [] } = drafts.has(id) ? reading(drafts.get(id), money) : { bid: placed.get(id) };
    return mistakes.length === 0 ? bid : undefined;
  };
  const owedFor = (bid, site) => bid && (whyVoid(site, round, me) || !takes(rules, bid.language) ? 0 : mostOwed(bid, site, rules, reserves.get(site.id)));
  const owed = (site) => owedFor(bidOnShow(site), site);
  const sumOver = (ids, amount) => [...ids].reduce((total, id) => total + BigInt((byId.has(id) && amount(byId.get(id))) || 0), 0n);
  const owedAsPlaced = (site) => owedFor(placed.get(site.id), site);
  const total = useMemo(() => sumOver(placed.keys(), owedAsPlaced), [placed, byId, rules, reserves, round?.state, me]);
  const totalAfter = total + sumOver(drafts.keys(), owed) - sumOver(drafts.keys(), owedAsPlaced);
  // A row that was only touched is no change.
  const unsent = [...drafts].filter(([id, draft]) => placed.has(id) || !isBlank(draft));

  // Not on each keystroke, or a row would vanish while it is being typed in.
  const rows = useMemo(() => sites.filter(({ id }) => (
    { all: true, placed: placed.has(id), none: !placed.has(id), unsent: drafts.has(id), faulty: faults.has(id) }[filter])), [sites, placed, filter, faults, importing]);

  async function send() {
    try {
      const found = await submit(route, query, unsent, money);
      setFaults(found);
      setRefusal(found.size > 0 && `Nothing was submitted. Correct the ${found.size === 1 ? 'bid' : 'bids'} of ${some([...found.keys()].map((id) => `“${id}”`))}.`);
      setRefusals((last) => last + Math.sign(found.size));
      setFilter(found.size > 0 ? 'faulty' : 'all');
      if (found.size === 0) {
        onTaken(unsent.map(([site, draft]) => [site, reading(draft, money).bid]));
        // What was typed while the request was under way stays a draft.
        change([...drafts].filter(([id, draft]) => store.get().get(id) === draft).map(([id]) => [id]));
        notify(`${count(unsent.length, 'bid')} submitted.`);
      }
    } catch (fault) {
      setRefusal(fault.message);
    }
  }

  const discard = () => ask({
    title: `Discard ${count(unsent.length, 'change')}?`,
    text: 'The bids that the service has taken stay, also any whose answer was lost.',
    verb: 'Discard changes',
    danger: true,
    send: () => {
      store.set(new Map());
      setRefusal();
      setFilter('all');
    },
  });

  const bidForMany = () => ask({
    title: `One bid for ${count(chosen.size, 'site')}`,
    text: 'Each gets it in the table, to be submitted from there.',
    initial: { draft: blankFor(rules) },
    fields: ({ values: { draft }, set, fault }) => [
      languageChoice('these sites', draft, rules, (next) => set({ draft: next })),
      h('small', LANGUAGES.find(([name]) => name === draft.language)[2]),
      h(BidLines, { name: 'these sites', draft, money, widest: widestFor({}, rules), onChange: (next) => set({ draft: next }), faults: fault ? reading(draft, money).faults : [] }),
    ],
    build: (_, { draft }) => {
      if (isBlank(draft) || reading(draft, money).faults.length > 0) {
        throw new Fault('The bid is not complete.', 422);
      }
      return draft;
    },
    verb: 'Put it in the table',
    send: (draft) => {
      change([...chosen].filter((id) => byId.get(id)?.approved && !isUnsold(byId.get(id))).map((id) => [id, draft]));
      setChosen(new Set());
    },
  });

  const withdraw = (id) => ask({
    title: `Withdraw the bid of “${id}”?`,
    text: round ? 'The site sits this round out, unless you bid for it again.' : 'It leaves the rounds that are open now, too.',
    verb: 'Withdraw bid',
    danger: true,
    send: () => remove(`${route}/${segment(id)}`),
    done: 'The bid is withdrawn.',
  });

  async function explain(id) {
    const found = await get(`${marketPath(market)}/sites/${segment(id)}/channels`, { round: round?.id });
    ask({ title: `Channels of “${id}”`, fields: () => usableChannels(found) });
  }

  const putInTable = (bids) => change(bids.map((bid) => [bid.site, draftOf(bid, money)]));
  const mayBid = (id) => byId.has(id) && !isLocked(byId.get(id)) && !placed.has(id) && !drafts.has(id);
  const isUnsold = (site) => Boolean(site.lot) && sellsLots(rules) && !lots.has(site.lot);
  const isLocked = (site) => !editable || !site.approved || isUnsold(site) || (site.isHolder && !drafts.has(site.id));
  const edit = (site) => (draft) => change([[site.id, draft]]);
  // A status, and its reason.
  function statusOf(site) {
    const { id, approved, isHolder, dropReason } = site;
    if (!approved || unsure) {
      return approved ? ['not known'] : whyUnready(site.contours) ?? ['awaits approval'];
    }
    if (drafts.has(id) && (placed.has(id) || !isBlank(drafts.get(id)))) {
      return ['not submitted'];
    }
    if (placed.has(id) && !takes(rules, placed.get(id).language)) {
      return ['not taken', 'The market no longer takes its language, so it enters no new round.'];
    }
    if (isUnsold(site)) {
      return ['not for sale', 'Its lot was added after the round opened.'];
    }
    if (placed.has(id)) {
      return whyVoid(site, round, me) ?? ['submitted', placed.get(id).remark];
    }
    return dropReason ? ['dropped', dropReason] : isHolder ? ['holds a lease', 'It overlaps this round’s, so this site cannot bid.'] : [];
  }
  function wayToBidForMore(holder) {
    if (!sellsLots(rules)) {
      return h('small.remark', 'A second site in the same place can bid for more channels.');
    }
    const onLot = sites.filter((site) => lotOf(site) === holder.lot);
    const free = onLot.find((site) => !site.isHolder);
    return free ? h('small.remark', `Bid for more channels on its lot with “${free.id}”.`) : [
      h('small.remark', 'A further site on its lot can bid for more channels.'),
      button('Add a site', () => addSiteOn({ market, rules, lot: { id: holder.lot, name: lots.get(holder.lot) }, sites: onLot }), 'small'),
    ];
  }
  function showStatus(site) {
    const [status, reason] = statusOf(site);
    const [bid, reserve] = [bidOnShow(site), reserves.get(site.id)];
    return status && [
      badge(status === 'submitted' ? 'won' : 'pending', status),
      h('small.remark', reason),
      editable && site.isHolder && !isUnsold(site) && wayToBidForMore(site),
      bid && reserve > 0 && isUnderReserve(bid, reserve, widestFor(site, rules)) && h('small.remark.error', `Under the reserve of ${money.show(reserve)} a channel, so it cannot win.${earmark.data ? ' It still takes up your earmark.' : ''}`),
    ];
  }
  const hasFields = (site) => !isLocked(site) || placed.has(site.id) || drafts.has(site.id);
  const hasChoice = languagesIn(rules).length > 1 || [...placed.values(), ...drafts.values()].some(({ language }) => !takes(rules, language));
  const columns = [
    {
      title: 'Site',
      class: 'site',
      value: (site) => joined(site.id, lots.get(site.lot)),
      show: (site) => [
        site.approved && site.isKnown !== false ? h(Action, { kind: 'quiet link', run: () => explain(site.id) }, site.id) : site.id,
        h('small.remark', lots.get(site.lot)),
      ],
    },
    hasSiteReserves(rules) && numberColumn('Reserve per channel', (site) => reserves.get(site.id), money.show),
    hasChoice && { title: 'Language', show: (site) => hasFields(site) && languageChoice(site.id, draftFor(site.id), rules, edit(site), isLocked(site)), class: 'language' },
    {
      title: `Channels and their value (${money.unit})`,
      class: 'values',
      show: (site) => hasFields(site) && h(BidLines, {
        name: site.id, draft: draftFor(site.id), onChange: edit(site), widest: widestFor(site, rules), money, faults: drafts.has(site.id) ? faults.get(site.id) : [], disabled: isLocked(site),
      }),
    },
    { title: 'Pays at most', sort: owed, show: (site) => money.show(owed(site)), numeric: true },
    { title: 'Status', sort: (site) => statusOf(site)[0], show: showStatus, class: 'status' },
    {
      title: '',
      numeric: true,
      show: ({ id }) => (drafts.has(id) || placed.has(id)) && actions(drafts.has(id)
        ? button('Undo', () => change([[id]]), 'small')
        : [rowTools?.(id), editable && button('Withdraw', () => withdraw(id), 'small')]),
    },
  ];

  return h(
    Fragment,
    readsBidsFrom && h('p.card.callout', `The regulator replaced your key on ${time(readsBidsFrom)}. Any bids and standing bids from before then still count, but this page cannot show or sum them. A new bid for a site replaces its old one.${earmark.data ? ' Those standing bids enter no new round that requires credit, until you submit them again.' : ''}`),
    figures([
      firstFigure,
      ['Bids submitted', unsure ? 'Not known' : whole(placed.size), `for ${count(sites.length, 'site')}`],
      ['The most you could owe', unsure ? 'Not known' : money.show(total), round ? 'if each site won the dearest bundle that it can' : 'in each round, at these reserves'],
      hasSiteReserves(rules)
        ? ['Your sites’ reserves', reserveSpread || 'Not known', round ? 'for each channel' : 'for each channel, as the rules stand']
        : ['Reserve', money.show(rules.reservePerChannel), 'for each channel'],
    ].filter(Boolean)),
    h(Earmark, { found: earmark, round, rules, placed }),
    isOnCredit && h(LeftOut, { market, round, rules, mayBid, onBids: putInTable }),
    importing && h(BidFile, {
      market,
      rules,
      onClose: () => setImporting(false),
      onBids: (bids) => {
        putInTable(bids);
        setImporting(false);
        setFilter('unsent');
      },
    }),
    h('div', { ref: element, tabIndex: -1 }, card(
      null,
      h(
        'div.toolbar',
        actions(
          editable && sellsLots(market) && linkButton(`${marketPath(market)}/lots`, 'Pick more lots', '', { round: round?.id }),
          editable && (takes(rules, 'xor') || takes(rules, 'by-count')) && button('From a file', () => setImporting(true)),
          editable && h('button', { type: 'button', disabled: chosen.size === 0, onClick: bidForMany }, chosen.size > 0 ? `Bid for ${count(chosen.size, 'site')}` : 'Bid for ticked sites'),
          (placed.size > 0 || readsBidsFrom) && tools,
        ),
      ),
      editable && h('details', h('summary', 'How to bid'), h(
        'ul.notes',
        h('li', `Bid what the channels are worth to the site. It never pays more than that, and often less. A site wins: ${bundles(rules.bundles).toLowerCase()}.`),
        rules.maxChannelsPerBroker && h('li', `You and your group hold at most ${count(rules.maxChannelsPerBroker, 'channel')} in one place, leases included. The auction sees to that, so bid your true values.`),
        languagesIn(rules).map(([, name, meaning]) => h('li', h('b', `${name}. `), meaning)),
        h('li', 'Choose a site’s name to see which channels it can win.'),
      )),
      h(Table, {
        key: refusals,
        rows,
        columns,
        noun: 'site',
        pageSize: 20,
        stacked: true,
        ...(editable && { chosen, onChoose: setChosen }),
        tools: h('select', { 'aria-label': 'Which sites', value: filter, onChange: ({ target }) => setFilter(target.value) }, FILTERS.map(([value, name]) => h('option', { value }, name))),
      }),
    )),
    unsent.length > 0 && h(
      'div.submit-bar',
      h(
        'p',
        h('b', `${count(unsent.length, 'bid')} ${unsure ? 'not known to be submitted' : 'not submitted'}. `),
        !editable ? 'No bids are taken now.' : !unsure && `You could then owe up to ${money.show(totalAfter)}.`,
        isOnCredit && h(Shortfall, { earmark: earmark.data, rules, money, placed, drafts: unsent }),
      ),
      actions(submitTools, editable && h(Action, { kind: 'primary', run: send }, 'Submit bids'), button('Discard', discard)),
      refusal && h('p.alert', { role: 'alert' }, refusal),
    ),
  );
}
