import { list } from '../core/api.js';
import { Fragment, h } from '../core/dom.js';
import { useLoad } from '../core/load.js';
import { href, marketPath } from '../core/route.js';
import { useSession } from '../core/session.js';
import { time } from '../core/time.js';
import { joined, marketInBrief, mechanism } from '../core/words.js';
import { Title, badge, empty, linkButton } from '../parts/bits.js';
import { PaymentReminder } from '../payments/bills.js';

export function Markets() {
  const { markets, isBroker, isRegulator, nameOf } = useSession();
  const open = useLoad(() => list('/rounds', { state: 'open' }), [], ['rounds']).data;
  const create = isRegulator && linkButton('/markets/new', 'New market', 'primary');

  function summary(market) {
    const round = open?.find(({ marketId }) => marketId === market.id);
    return h(
      'a.card.market',
      { href: href(marketPath(market)), key: market.id },
      h('h2', nameOf(market.id)),
      h('small', joined(marketInBrief(market), mechanism(market.mechanism), market.currency)),
      h('p', market.archivedAt && [badge('archived'), ' '], round ? [badge('open'), ` until ${time(round.closesAt)}`] : open && !market.archivedAt && h('small', 'No round is open.')),
    );
  }

  return h(
    Fragment,
    h(Title, { text: 'Markets' }, markets.length > 0 && create),
    isBroker && h(PaymentReminder),
    markets.length === 0
      ? empty(isRegulator ? 'Start with a market: the channels that you sell, and their rules.' : 'The regulator has not created a market yet.', create)
      : h('div.cards', markets.toReversed().sort((a, b) => Boolean(a.archivedAt) - Boolean(b.archivedAt)).map(summary)),
  );
}
