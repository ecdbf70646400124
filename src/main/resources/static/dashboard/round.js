// The chosen round's heading, key figures and verification status.

import { badge, byId, element, fill } from './elements.js';
import { count, mechanism, percent, time, whole } from './words.js';

const MEANINGS = {
  committed: 'The secret behind the draw is fixed by its commitment.',
  sealed: 'The bids are fixed by their Merkle root.',
  verified: 'The service rechecked the commitment, root, seed and feasibility. Run “bandlot verify” for an independent replay.',
  faulty: 'The stored round fails its checks.',
};

export function showHeading(market, round, rules) {
  const facts = [
    rules && mechanism(rules.mechanism),
    round?.leaseEndsAt && `Lease ${time(round.leaseStartsAt)} to ${time(round.leaseEndsAt)}`,
    round?.reason,
  ];
  fill(
    byId('heading'),
    element('h1', round ? `${market.name}, round ${round.number}` : market.name),
    round && badge(round.state),
    element('small', facts.filter(Boolean).join(' · ')),
  );
}

export function showFigures({ round, report, statement }) {
  const figures = report ? regulatorFigures(report) : statement ? brokerFigures(statement) : publicFigures(round);
  fill(byId('figures'), figures.map(([name, value, remark]) => (
    element('div.card', element('p.muted', name), element('strong', value), element('small', remark)))));
}

export function showVerification(round, { status, faults = [] }) {
  const hashes = [['Commitment', round.commitment], ['Bid root', round.bidRoot], ['Seed', round.seed]];
  fill(
    byId('verification'),
    badge(status),
    [MEANINGS[status], ...faults.slice(0, 3)].map((line) => element('p.muted', line)),
    element('dl', hashes.filter(([, hash]) => hash).flatMap(([name, hash]) => (
      [element('dt', name), Object.assign(element('dd', hash), { title: hash })]))),
  );
}

function regulatorFigures({ welfare, revenue, participation, use, solveSeconds, tiles }) {
  return [
    ['Welfare', whole(welfare.realised), `${percent(welfare.realisedShare)} of the bound`],
    ['Revenue', whole(revenue.realised), `${whole(revenue.expected)} expected`],
    ['Winners', whole(participation.winners), `of ${count(participation.bidders, 'bid')}, ${count(participation.biddingBrokers, 'broker')}`],
    ['Reuse of a channel', `${use.meanReuse.toLocaleString('en', { maximumFractionDigits: 1 })}×`, `${use.channelsAwarded} of ${count(use.channelsOffered, 'channel')} sold`],
    ['Solve time', `${solveSeconds.toFixed(2)} s`, count(tiles, 'tile')],
  ];
}

function brokerFigures(own) {
  return [
    ['Your winners', whole(own.awards), `of ${count(own.bids, 'bid')}`],
    ['Your channels', whole(own.channels), 'over all your sites'],
    ['Your value', whole(own.value), `${whole(own.expectedValue)} expected`],
    ['Your payment', whole(own.payment), `${whole(own.expectedPayment)} expected`],
  ];
}

function publicFigures({ opensAt, closesAt, closedAt, bidCount }) {
  return [
    ['Bidding from', time(opensAt)],
    ['Bidding until', time(closedAt ?? closesAt)],
    ['Bids', closedAt ? whole(bidCount) : 'Sealed'],
  ];
}
