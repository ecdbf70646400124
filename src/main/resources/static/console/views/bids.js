// A broker's bids in one round.

import { get, list, remove, segment } from '../core/api.js';
import { h } from '../core/dom.js';
import { saveJson } from '../core/downloads.js';
import { exactTime, time } from '../core/time.js';
import { BidSheet } from '../bids/sheet.js';
import { Action, actions, button, facts } from '../parts/bits.js';
import { ask } from '../parts/dialog.js';
import { Countdown } from '../parts/round-state.js';

export function Bids({ market, round, rules, money }) {
  const here = `/rounds/${round.id}`;
  const isOpen = round.state === 'open';

  async function showReceipt(site) {
    const receipt = await get(`${here}/bids/${segment(site)}/receipt`);
    const saveProof = async () => saveJson('proof.json', await get(`${here}/bids/${segment(site)}/proof`));
    ask({
      title: `Receipt for “${site}”`,
      text: 'The service has signed that it took this bid. Keep it, and you can prove that the bid was counted.',
      fields: () => [
        facts([['Accepted', exactTime(receipt.acceptedAt)], ['Hash', h('code', receipt.hash)], ['Signature', h('code', receipt.signature)]]),
        actions(button('Download receipt', () => saveJson('receipt.json', receipt)), round.bidRoot && h(Action, { run: saveProof }, 'Download proof')),
      ],
    });
  }

  const withdrawAll = () => ask({
    title: 'Withdraw all your bids from this round?',
    text: 'Your standing bids sit it out too. You can bid again until it closes.',
    verb: 'Withdraw all bids',
    danger: true,
    send: () => remove(`${here}/bids`),
    done: 'Your bids are withdrawn.',
  });

  // A round that has not opened will take the market's rules.
  return (rules || !round.rulesHash) && h(BidSheet, {
    market,
    round,
    money,
    rules: rules ?? market,
    route: `${here}/bids`,
    editable: isOpen,
    firstFigure: isOpen
      ? ['Bidding closes', h(Countdown, { until: round.closesAt }), time(round.closesAt)]
      : ['Bidding', round.state === 'scheduled' ? 'Not open yet' : 'Over', time(round.state === 'scheduled' ? round.opensAt : round.closedAt)],
    load: () => list(`${here}/bids`),
    rowTools: (site) => h(Action, { kind: 'small', run: () => showReceipt(site) }, 'Receipt'),
    tools: [
      h(Action, { run: async () => saveJson(`receipts-round-${round.number}.json`, await list(`${here}/receipts`)) }, 'Download receipts'),
      isOpen && button('Withdraw all', withdrawAll, 'danger'),
    ],
  });
}
