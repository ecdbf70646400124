// The regulator's account of a published round, by broker and by channel.

import { get, list } from '../core/api.js';
import { Fragment, h } from '../core/dom.js';
import { saveRoute } from '../core/downloads.js';
import { useLoad } from '../core/load.js';
import { useSession } from '../core/session.js';
import { count, percent, whole } from '../core/words.js';
import { bandOf } from '../map/channels.js';
import { Action, actions, card, facts, loaded } from '../parts/bits.js';
import { reportFigures } from '../parts/key-figures.js';
import { Table, numberColumn } from '../parts/table.js';
import { BillTable, revenueFigures, useBills } from '../payments/bills.js';
import { ReportWarnings } from '../rules/underpayments.js';

const FILES = [['awards.csv', 'Awards (CSV)'], ['allocation.geojson', 'Map (GeoJSON)'], ['auction', 'Auction file']];

export function Report({ market, path, round, money }) {
  const { nameOf } = useSession();
  const here = `/rounds/${round.id}`;
  const found = useLoad(() => Promise.all([get(`${here}/report`), list(`${here}/report/brokers`)]), []);
  const bills = useBills({ round: round.id });
  const download = ([part, name]) => h(Action, { run: () => saveRoute(`round-${round.number}-${part.includes('.') ? part : `${part}.json`}`, `${here}/${part}`) }, name);

  return loaded(found, ([report, shares]) => {
    const { welfare, prices, concentration, participation, gap, fenced } = report;
    return h(
      Fragment,
      reportFigures(report, money),
      h(ReportWarnings, { report, path, money }),
      h(
        'div.columns',
        h(
          'div.stack',
          card('Brokers', h(Table, {
            rows: shares,
            noun: 'broker',
            id: (share) => share.brokerId,
            columns: [
              { title: 'Broker', value: (share) => nameOf(share.brokerId) },
              shares.some((share) => share.group) && { title: 'Group', value: (share) => share.group },
              numberColumn('Bids', (share) => share.bidders, whole, { minor: true }),
              numberColumn('Winners', (share) => share.winners),
              numberColumn('Share of channels', (share) => share.channelShare, percent, { minor: true }),
              numberColumn('Value', (share) => share.value, money.show, { minor: true }),
              numberColumn('Payment', (share) => share.payment, money.show),
            ],
          })),
          loaded(bills, (all) => all.length > 0 && card('Bills', revenueFigures(all), h(BillTable, { bills: all }))),
          card('Channels', h(Table, {
            rows: report.use.channels,
            noun: 'channel',
            id: (use) => use.channel,
            columns: [
              { title: 'Channel', value: (use) => use.channel },
              market.frequencies && { title: 'Band', value: (use) => bandOf(market, use.channel), minor: true },
              numberColumn('Winners', (use) => use.winners),
              numberColumn('Incumbents', (use) => use.incumbents, whole, { minor: true }),
              numberColumn('Mean price', (use) => use.meanPrice, money.show),
            ],
          })),
        ),
        card('In detail', facts([
          ['Upper bound', money.show(welfare.upperBound)],
          ['Expected welfare', money.show(welfare.expected)],
          gap !== undefined && ['Gap', gap > 0 ? `At most ${money.show(gap)}` : 'None: every solve is proved'],
          fenced > 0 && ['Shut out', count(fenced, 'site')],
          prices && ['Price of a channel', `${money.show(prices.least)} to ${money.show(prices.most)}, median ${money.show(prices.median)}`],
          concentration && ['Largest share', percent(concentration.largestShare)],
          concentration && ['Herfindahl index', whole(concentration.herfindahlIndex)],
          ['Incumbents', whole(participation.incumbents)],
          ['Bids set aside', whole(participation.setAside)],
        ]), actions(FILES.map(download))),
      ),
    );
  });
}
