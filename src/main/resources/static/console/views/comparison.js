// A published round's bids, cleared again under each mechanism. Nothing is stored.

import { get } from '../core/api.js';
import { Fragment, h, useKept } from '../core/dom.js';
import { integer } from '../core/parse.js';
import { percent } from '../core/words.js';
import { card } from '../parts/bits.js';
import { Form, numberField, row, useForm } from '../parts/form.js';
import { Table, numberColumn } from '../parts/table.js';

const NAMES = {
  paper: 'Lavi–Swamy, the paper’s range',
  tight: 'Lavi–Swamy, tight range',
  'tight-brokers': 'Lavi–Swamy, tight range, by broker',
  'tiled-vcg': 'VCG in tiles',
  vcg: 'VCG',
  greedy: 'Greedy, which is not truthful',
  auto: 'Auto',
};

const share = ({ shareOfBound, unfinished }) => (unfinished ? h('small', unfinished) : h('span.progress', h('meter', { value: shareOfBound }), percent(shareOfBound)));

export function Comparison({ round, money }) {
  const [{ asked, result }, keep] = useKept(`comparison of ${round.id}`, { asked: { tileSize: '40', timeLimitSeconds: '15' } });
  const form = useForm(asked);
  const build = (read) => ({ tileSize: read('tileSize', integer), timeLimitSeconds: read('timeLimitSeconds', integer) });
  const send = async (query) => keep({ asked: query, result: await get(`/rounds/${round.id}/comparison`, query) });

  return h(
    Fragment,
    h('div.narrow', card(null, h(
      Form,
      { form, build, send, verb: 'Compare' },
      h('p.muted', 'Clears this round’s bids again under seven mechanisms, one after another. Nothing is stored.'),
      row(numberField('tileSize', 'Sites in a tile of VCG'), numberField('timeLimitSeconds', 'Seconds for each, at most')),
    ))),
    result && card(result.upperBound === undefined ? 'Results' : `No allocation is worth more than ${money.show(result.upperBound)}`, h(Table, {
      rows: result.mechanisms,
      noun: 'mechanism',
      id: (entry) => entry.name,
      stacked: true,
      columns: [
        { title: 'Mechanism', value: (entry) => NAMES[entry.name] ?? entry.name },
        { title: 'Share of the bound', sort: (entry) => entry.shareOfBound, show: share },
        numberColumn('Expected welfare', (entry) => entry.expectedWelfare, money.show),
        numberColumn('Expected revenue', (entry) => entry.expectedRevenue, money.show),
        numberColumn('Time', (entry) => entry.seconds, (seconds) => `${seconds.toFixed(2)} s`),
      ],
    })),
  );
}
