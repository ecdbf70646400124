import { post } from '../core/api.js';
import { h } from '../core/dom.js';
import { go, roundPath } from '../core/route.js';
import { DAY, HOUR, ZONE, now, parseTime, toInput } from '../core/time.js';
import { mechanism } from '../core/words.js';
import { card, linkButton } from '../parts/bits.js';
import { Form, row, timeField, useForm } from '../parts/form.js';
import { hasSiteReserves } from '../rules/words.js';

const build = (read) => ({
  opensAt: read('opensAt', parseTime),
  closesAt: read.required('closesAt', parseTime),
  leaseStartsAt: read('leaseStartsAt', parseTime),
  leaseEndsAt: read('leaseEndsAt', parseTime),
});

export function NewRound({ market, path, money }) {
  const close = Math.ceil(now() / HOUR) * HOUR + DAY;
  const form = useForm({ closesAt: toInput(close), leaseEndsAt: toInput(close + 7 * DAY) });
  async function send(times) {
    const round = await post(`${path}/rounds`, times);
    go(roundPath(round));
    return round;
  }
  return h('div.narrow', card('New round', h(
    Form,
    { form, build, send, verb: form.values.opensAt ? 'Schedule round' : 'Open round', beside: linkButton(path, 'Cancel') },
    h('p.muted', `It keeps the rules that it opens with, now ${mechanism(market.mechanism)} and ${hasSiteReserves(market) ? 'a reserve for each site' : `a reserve of ${money.show(market.reservePerChannel)} a channel`}. Times are in ${ZONE}.`),
    row(timeField('opensAt', 'Bidding opens', { hint: 'Blank for now.' }), timeField('closesAt', 'Bidding closes')),
    row(
      timeField('leaseStartsAt', 'Leases start', { hint: 'Blank for the close.' }),
      timeField('leaseEndsAt', 'Leases end', { hint: 'Blank for until further notice: the next round sells the same channels afresh.' }),
    ),
  )));
}
