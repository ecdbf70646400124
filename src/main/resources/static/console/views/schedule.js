import { get, orNull, post, remove } from '../core/api.js';
import { h } from '../core/dom.js';
import { useLoad } from '../core/load.js';
import { attempt } from '../core/parse.js';
import { useSession } from '../core/session.js';
import { MINUTE, ZONE, hasCalendarUnits, length, now, parseLength, parseTime, period, time, toInput } from '../core/time.js';
import { Action, Title, badge, button, card, empty, loaded } from '../parts/bits.js';
import { ask } from '../parts/dialog.js';
import { useEdit } from '../parts/edit.js';
import { Form, field, row, timeField } from '../parts/form.js';

const REPEATS = [['daily', 'Every day'], ['weekly', 'Every week'], ['period', 'At an interval'], ['cron', 'By a cron expression']];
const WEEKDAYS = ['Monday', 'Tuesday', 'Wednesday', 'Thursday', 'Friday', 'Saturday', 'Sunday'].map((name) => [name.slice(0, 3).toUpperCase(), name]);
const LENGTHS = ['period', 'biddingWindow', 'leaseLength', 'leaseLead'];

function valuesOf(plan) {
  const [, minute, hour, day] = /^(\d+) (\d+) \* \* (\*|MON|TUE|WED|THU|FRI|SAT|SUN)$/.exec(plan?.cron ?? '0 9 * * *') ?? [];
  return {
    repeat: plan?.period ? 'period' : !day ? 'cron' : day === '*' ? 'daily' : 'weekly',
    at: day ? `${hour.padStart(2, '0')}:${minute.padStart(2, '0')}` : '09:00',
    weekday: day && day !== '*' ? day : 'MON',
    cron: plan?.cron,
    // The service counts calendar lengths in UTC where a plan names no zone.
    timeZone: plan?.timeZone ?? (LENGTHS.some((name) => hasCalendarUnits(plan?.[name])) ? 'UTC' : ZONE),
    period: length(plan?.period),
    biddingWindow: length(plan?.biddingWindow ?? 'PT2H'),
    leaseLength: length(plan?.leaseLength),
    leaseLead: length(plan?.leaseLead),
    // A start that has passed holds nothing back, and matters only where an interval is counted from it.
    startsAt: plan?.startsAt && (plan.period || Date.parse(plan.startsAt) > now() + MINUTE) ? toInput(plan.startsAt) : undefined,
  };
}

export function Schedule({ market, path }) {
  const { isRegulator } = useSession();
  const found = useLoad(() => orNull(get(`${path}/schedule`)), [], ['schedule']);
  const confirmRemoval = () => ask({
    title: 'Remove the schedule?', text: 'It opens no more rounds. Those that are open carry on.', verb: 'Remove schedule', danger: true, send: () => remove(`${path}/schedule`),
  });
  return loaded(found, (plan) => h(
    'div.halves',
    isRegulator && !market.archivedAt && h(Plan, { path, plan }),
    !plan ? empty('This market has no schedule, so its rounds are opened by hand.') : card(
      null,
      h(
        Title,
        { level: 'h2', text: 'Next rounds', beside: plan.paused && badge('pending', 'paused') },
        isRegulator && [!market.archivedAt && h(Action, { run: () => post(`${path}/schedule/${plan.paused ? 'resume' : 'pause'}`) }, plan.paused ? 'Resume' : 'Pause'), button('Remove', confirmRemoval, 'danger')],
      ),
      plan.upcoming.length === 0 && h('p.muted', 'None will open.'),
      h('ul.list', plan.upcoming.map((round) => h(
        'li',
        `Bidding ${time(round.opensAt)} to ${time(round.closesAt)}`,
        h('small', `Lease ${period(round.leaseStartsAt, round.leaseEndsAt)}`),
      ))),
    ),
  ));
}

const needsZone = (values) => values.repeat !== 'period' || LENGTHS.some((name) => hasCalendarUnits(attempt(parseLength, values[name])));

function build(read, values, plan) {
  const { repeat } = values;
  const byClock = () => `${read.required('at')?.split(':').slice(0, 2).map(Number).reverse().join(' ')} * * ${repeat === 'weekly' ? values.weekday : '*'}`;
  return {
    ...(repeat === 'period'
      ? { period: read.required('period', parseLength) }
      : { cron: repeat === 'cron' ? read.required('cron') : byClock() }),
    timeZone: needsZone(values) ? read.required('timeZone') : undefined,
    // The service keeps the old start unless it gets another, so one that is cleared is sent as now.
    startsAt: read('startsAt', parseTime) ?? (valuesOf(plan).startsAt && new Date(now()).toISOString()),
    biddingWindow: read.required('biddingWindow', parseLength),
    leaseLength: read('leaseLength', parseLength),
    leaseLead: read('leaseLead', parseLength),
  };
}

function Plan({ path, plan }) {
  const form = useEdit({ path: `${path}/schedule`, resource: plan, creates: true, valuesOf, build, whole: ({ upcoming, warnings, ...held }) => held, done: 'The schedule is saved.' });
  const { repeat } = form.values;
  return card('Schedule', h(
    Form,
    { form, verb: 'Save schedule' },
    field('repeat', 'A round opens', { options: REPEATS }),
    row(
      repeat === 'weekly' && field('weekday', 'On', { options: WEEKDAYS }),
      ['daily', 'weekly'].includes(repeat) && field('at', 'At', { type: 'time' }),
      repeat === 'cron' && field('cron', 'Expression', { placeholder: '30 2 * * *' }),
      repeat === 'period' && field('period', 'Interval', { placeholder: '6 h' }),
      needsZone(form.values) && field('timeZone', 'Time zone', { suggestions: Intl.supportedValuesOf('timeZone') }),
    ),
    row(
      field('biddingWindow', 'Bidding lasts', { hint: 'Such as 30 min, 2 h or 1 day.' }),
      field('leaseLength', 'A lease lasts', { hint: 'Such as 1 week, 3 months or 1 year. Blank for until the next round’s close.' }),
      field('leaseLead', 'Time to retune', { placeholder: 'None', hint: 'From a round’s close to the start of its leases.' }),
    ),
    timeField('startsAt', 'Not before', { hint: `In ${ZONE}. ${repeat === 'period' ? 'The interval is counted from it. ' : ''}Blank for now.` }),
  ));
}
