import { get, orNull, post, remove, send } from '../core/api.js';
import { h } from '../core/dom.js';
import { useLoad } from '../core/load.js';
import { attempt } from '../core/parse.js';
import { useSession } from '../core/session.js';
import { ZONE, hasCalendarUnits, length, parseLength, parseTime, period, time, toInput } from '../core/time.js';
import { Action, Title, badge, button, card, empty, loaded } from '../parts/bits.js';
import { ask } from '../parts/dialog.js';
import { Form, field, row, timeField, useForm } from '../parts/form.js';
import { notify } from '../parts/notices.js';

const REPEATS = [['daily', 'Every day'], ['weekly', 'Every week'], ['period', 'At an interval'], ['cron', 'By a cron expression']];
const WEEKDAYS = ['Monday', 'Tuesday', 'Wednesday', 'Thursday', 'Friday', 'Saturday', 'Sunday'].map((name) => [name.slice(0, 3).toUpperCase(), name]);
const LENGTHS = ['period', 'biddingWindow', 'leaseLength'];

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
    startsAt: plan?.startsAt && toInput(plan.startsAt),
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

function Plan({ path, plan }) {
  const form = useForm(valuesOf(plan));
  const { repeat } = form.values;
  const needsZone = repeat !== 'period' || LENGTHS.some((name) => hasCalendarUnits(attempt(parseLength, form.values[name])));
  function build(read, values) {
    const byClock = () => `${read.required('at')?.split(':').slice(0, 2).map(Number).reverse().join(' ')} * * ${repeat === 'weekly' ? values.weekday : '*'}`;
    return {
      ...(repeat === 'period'
        ? { period: read.required('period', parseLength) }
        : { cron: repeat === 'cron' ? read.required('cron') : byClock() }),
      timeZone: needsZone ? read.required('timeZone') : undefined,
      // The field has no seconds, and a period is counted from this instant.
      startsAt: values.startsAt === valuesOf(plan).startsAt ? plan?.startsAt : read('startsAt', parseTime),
      biddingWindow: read.required('biddingWindow', parseLength),
      leaseLength: read('leaseLength', parseLength),
      paused: plan?.paused,
    };
  }
  async function save(body) {
    const answer = await send('PUT', `${path}/schedule`, body);
    notify('The schedule is saved.');
    return answer;
  }
  return card('Schedule', h(
    Form,
    { form, build, send: save, verb: 'Save schedule' },
    field('repeat', 'A round opens', { options: REPEATS }),
    row(
      repeat === 'weekly' && field('weekday', 'On', { options: WEEKDAYS }),
      ['daily', 'weekly'].includes(repeat) && field('at', 'At', { type: 'time' }),
      repeat === 'cron' && field('cron', 'Expression', { placeholder: '30 2 * * *' }),
      repeat === 'period' && field('period', 'Interval', { placeholder: '6 h' }),
      needsZone && field('timeZone', 'Time zone', { suggestions: Intl.supportedValuesOf('timeZone') }),
    ),
    row(
      field('biddingWindow', 'Bidding lasts', { hint: 'Such as 30 min, 2 h or 1 day.' }),
      field('leaseLength', 'A lease lasts', { hint: 'Such as 1 week, 3 months or 1 year. Blank for until the next round’s close.' }),
    ),
    timeField('startsAt', 'Not before', { hint: `Optional. In ${ZONE}.` }),
  ));
}
