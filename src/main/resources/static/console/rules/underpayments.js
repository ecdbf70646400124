// The report's warning where prices are far below the losing bids.

import { Fragment, h } from '../core/dom.js';
import { warningsIn } from '../core/errors.js';
import { useSession } from '../core/session.js';
import { some } from '../core/words.js';
import { link, notes } from '../parts/bits.js';

const together = new Intl.ListFormat('en-GB');

/** All of a report's warnings. The service words underpayments too, but with ids and in the smallest unit. */
export function ReportWarnings({ report, path, money }) {
  const { underpayments = [], mechanism } = report;
  const { nameOf, isRegulator } = useSession();
  const reserve = 'A higher reserve';
  return h(
    Fragment,
    underpayments.length > 0 && h(
      'section.card.warning',
      h('h2', 'Prices are far below the losing bids'),
      underpayments.map(({ brokerIds, sites, paid, offered }) => h(
        'p',
        h('b', together.format(brokerIds.map((id) => nameOf(id)))),
        ` pay ${money.show(paid)} together at ${some(sites, 4)}, where other bids offered at least ${money.show(offered)}.`,
      )),
      h(
        'p',
        'Each winner is priced as if the others stayed, so honest bids can lead to this. It is no evidence of wrongdoing, and the round stands. If they have one owner, ',
        link('/accounts', 'give their accounts one group'),
        mechanism.type === 'auto' ? ' before the next round opens. ' : ', and choose the mechanism Auto, which prices a group as one. ',
        isRegulator ? link(`${path}/settings`, reserve) : reserve,
        ' limits the loss either way.',
      ),
    ),
    notes(warningsIn(report)),
  );
}
