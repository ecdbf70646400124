// A file of the licences that existed before the market: tried, corrected, and only then saved.

import { post } from '../core/api.js';
import { h, useState } from '../core/dom.js';
import { go } from '../core/route.js';
import { useSession } from '../core/session.js';
import { ZONE, period } from '../core/time.js';
import { channelList, count, joined, whole } from '../core/words.js';
import { card, empty, linkButton } from '../parts/bits.js';
import { ask } from '../parts/dialog.js';
import { Form, field, more, notesOn, row, tickField, useForm } from '../parts/form.js';
import { notify } from '../parts/notices.js';
import { Table } from '../parts/table.js';
import { DropZone, advisedFields, columnField, fileFields, optionsIn, readAs, useTrial } from '../parts/upload.js';
import { conflictTable } from './conflicts.js';

const COLUMNS = { siteColumn: 'Site column', channelsColumn: 'Channels column', startsAtColumn: 'Start column', endsAtColumn: 'End column' };
const ORDERS = [['', 'As the file shows'], ['day-first', 'Day first'], ['month-first', 'Month first']];
const ENDS = [['inclusive', 'Is the last day'], ['exclusive', 'Is the day after']];
const REVOKED = [['', 'Refuse the file'], ['skip', 'Leave them out'], ['reinstate', 'Reinstate them']];

const firstOf = (shown, all) => shown < all && h('small', `These are the first ${whole(shown)} of ${whole(all)}.`);

export function ImportLicences({ path }) {
  const { nameOf } = useSession();
  const [file, setFile] = useState();
  const form = useForm({ endDates: 'inclusive', timeZone: ZONE });
  const upload = (dryRun) => post(`${path}/leases`, file, { ...optionsIn(form.values), dryRun });
  const trial = useTrial(file, form, () => upload(true));
  const answer = trial.isCurrent && trial.answer;

  async function save() {
    notify(`${count((await upload()).count, 'licence')} imported.`);
    go(`${path}/leases`);
  }
  const send = () => (answer.conflictCount === 0 ? save() : ask({
    title: `Import them with ${count(answer.conflictCount, 'conflict')}?`,
    text: 'All of the licences will stand, and the conflicts are listed under Leases until one side ends or changes.',
    verb: 'Import licences',
    send: save,
  }));

  return h(
    'div.halves',
    card('Import existing licences', h(
      Form,
      {
        form,
        send,
        verb: trial.isBusy ? 'Reading…' : answer ? `Import ${count(answer.count, 'licence')}` : 'Import',
        disabled: !answer?.count,
        beside: linkButton(`${path}/leases`, 'Cancel'),
      },
      h(DropZone, { file, onFile: setFile, hint: 'CSV or Excel. Each row has a registered site, its channels, a start and an end.' }),
      file && h(
        'div.stack',
        answer && h(
          'div.reading',
          h('b', joined(count(answer.count, 'new licence'), answer.skipped > 0 && `${whole(answer.skipped)} left out`, answer.conflictCount > 0 && count(answer.conflictCount, 'conflict'))),
          h('small', readAs(answer.understood)),
          notesOn(answer, form),
        ),
        h('div.row.pairs', Object.entries(COLUMNS).map(([option, label]) => columnField(trial, option, label))),
        row(
          field('dateOrder', 'Dates such as 01/02/2027', { options: ORDERS }),
          field('endDates', 'An end date', { options: ENDS }),
          field('timeZone', 'Time zone', { placeholder: 'UTC', suggestions: [...new Set([ZONE, 'UTC'])] }),
        ),
        tickField('skipEnded', 'Leave out licences that have ended'),
        field('revoked', 'Licences that were withdrawn or given up', { options: REVOKED }),
        more('More corrections', fileFields()),
        advisedFields(trial),
      ),
    )),
    !answer?.count ? empty('The licences are listed here before anything is saved. They cost nothing, and later rounds protect them.') : h(
      'div.stack',
      answer.conflictCount > 0 && card('Conflicts that they bring', conflictTable(answer.conflicts), firstOf(answer.conflicts.length, answer.conflictCount)),
      card('Not saved yet', h(Table, {
        rows: answer.leases.map((lease, id) => ({ ...lease, id })),
        noun: 'licence',
        stacked: true,
        columns: [
          { title: 'Site', value: (lease) => lease.site },
          { title: 'Broker', value: (lease) => nameOf(lease.brokerId) },
          { title: 'Channels', value: (lease) => channelList(lease.channels) },
          answer.leases[0].powersDbm && { title: 'Power', value: (lease) => `${lease.powersDbm[0].toFixed(1)} dBm` },
          { title: 'Period', sort: (lease) => Date.parse(lease.leaseStartsAt), show: (lease) => period(lease.leaseStartsAt, lease.leaseEndsAt) },
        ],
      }), firstOf(answer.leases.length, answer.count)),
    ),
  );
}
