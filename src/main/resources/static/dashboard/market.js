// One market: its list of rounds, kept current from the event feed, and the round that is chosen.

import { get, list } from './api.js';
import { showChannels } from './channels.js';
import { badge, byId, element, fill } from './elements.js';
import { showHistory } from './history.js';
import { showFigures, showHeading, showVerification } from './round.js';
import { count, time } from './words.js';

const LISTED_AT_ONCE = 20;
const CHARTED_ROUNDS = 24;

export class MarketView {
  #rounds = new Map();
  #totals = new Map();
  #lastEvent = null;
  #listed = LISTED_AT_ONCE;
  #chosen;
  // Grows with each choice, so that a slow answer cannot paint over a later one.
  #turn = 0;
  #closed = false;

  constructor(market, me, map, complain) {
    Object.assign(this, { market, me, map, complain });
    fill(byId('market-rules'), `${count(market.channels.length, 'channel')} · ${market.interference.model} model`);
    ['rounds', 'history'].forEach((id) => fill(byId(id)));
    this.#load().catch(complain);
  }

  close() {
    this.#closed = true;
    this.#turn++;
  }

  async refresh() {
    if (this.#lastEvent === null) {
      return;
    }
    const events = await list('/events', { market: this.market.id, after: this.#lastEvent });
    const changed = new Set(events.map((event) => event.roundId));
    const stale = new Set([...changed, ...this.#inState('clearing').map((round) => round.id)]);
    for (const id of stale) {
      this.#keep(await get(`/rounds/${id}`));
    }
    this.#lastEvent = events.at(-1)?.id ?? this.#lastEvent;
    if (this.#closed || stale.size === 0) {
      return;
    }
    this.#showRounds();
    if (changed.has(this.#chosen)) {
      this.#choose(this.#chosen);
    }
    if (events.some((event) => event.type === 'published')) {
      await this.#showHistory();
    }
  }

  async #load() {
    // The feed is read first, so that no change can fall between it and the rounds.
    const events = await list('/events', { market: this.market.id });
    (await list(`/markets/${this.market.id}/rounds`)).forEach((round) => this.#keep(round));
    this.#lastEvent = events.at(-1)?.id ?? 0;
    if (!this.#closed) {
      this.#choose((this.#inState('published').at(-1) ?? [...this.#rounds.values()].at(-1))?.id);
      await this.#showHistory();
    }
  }

  #keep(round) {
    this.#rounds.set(round.id, { ...round, number: this.#rounds.get(round.id)?.number ?? this.#rounds.size + 1 });
  }

  #inState(state) {
    return [...this.#rounds.values()].filter((round) => round.state === state);
  }

  // The regulator's report, a broker's own statement, or nothing for an observer.
  async #totalsOf(round) {
    const route = { regulator: 'report', broker: 'statement' }[this.me.role];
    if (route && round.state === 'published' && !this.#totals.has(round.id)) {
      this.#totals.set(round.id, { [route]: await get(`/rounds/${round.id}/${route}`) });
    }
    return { round, ...this.#totals.get(round.id) };
  }

  #showRounds() {
    const entries = [...this.#rounds.values()].slice(-this.#listed).reverse().map((round) => {
      const entry = element('button.round', element('b', `Round ${round.number}`), badge(round.state), progressOf(round));
      entry.ariaCurrent = round.id === this.#chosen;
      entry.onclick = () => this.#choose(round.id);
      return entry;
    });
    const older = element('button.round.muted', 'Show older rounds');
    older.onclick = () => {
      this.#listed += LISTED_AT_ONCE;
      this.#showRounds();
    };
    fill(byId('rounds'), entries, this.#rounds.size > this.#listed && older, entries.length === 0 && element('small', 'None yet.'));
  }

  // With no round, the market's own sites are shown.
  #choose(id) {
    const turn = ++this.#turn;
    const round = this.#rounds.get(id);
    const whenReady = (answer, show) => answer.then((value) => turn === this.#turn && show(value)).catch(this.complain);
    const path = round ? `/rounds/${id}` : `/markets/${this.market.id}`;
    this.#chosen = id;
    byId('error').hidden = true;
    this.#showRounds();
    showHeading(this.market, round);
    ['figures', 'channels'].forEach((part) => fill(byId(part)));
    fill(byId('verification'), element('small', round ? 'Checking…' : 'There is no round to verify yet.'));
    this.map.showLoading();

    const places = get(`${path}/${round ? 'allocation' : 'sites'}.geojson?planar=true`);
    whenReady(Promise.all([places, list(`${path}/zones`)]), ([{ features }, zones]) => {
      this.map.show(this.market, features, zones);
      showChannels(this.market, features, (channel) => this.map.highlight(channel));
    });
    if (round) {
      whenReady(this.#totalsOf(round), showFigures);
      whenReady(get(`${path}/verification`), (result) => showVerification(round, result));
    }
    if (round?.rulesHash) {
      whenReady(get(`${path}/rules`), (rules) => showHeading(this.market, round, rules));
    }
  }

  async #showHistory() {
    const history = [];
    for (const round of this.#inState('published').slice(-CHARTED_ROUNDS)) {
      history.push(await this.#totalsOf(round));
    }
    if (!this.#closed) {
      showHistory(this.me.role, history);
    }
  }
}

function progressOf({ state, progress, waitingFor, opensAt, closesAt, closedAt }) {
  if (state === 'clearing' && !waitingFor) {
    const bar = Object.assign(element('progress'), { max: Math.max(1, progress.sites), value: progress.sitesDone });
    return [bar, element('small', `${progress.sitesDone.toLocaleString('en')} of ${count(progress.sites, 'site')} solved`)];
  }
  return element('small', {
    scheduled: `Opens ${time(opensAt)}`,
    open: `Closes ${time(closesAt)}`,
    clearing: 'Waits for an earlier round',
  }[state] ?? (closedAt ? `Closed ${time(closedAt)}` : 'Never closed'));
}
