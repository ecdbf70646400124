// A file of sites: shown on the map as it was read, corrected, and only then saved.

import { post } from '../core/api.js';
import { h, useMemo, useState } from '../core/dom.js';
import { quantity } from '../core/parse.js';
import { go } from '../core/route.js';
import { count, distance, fieldName, joined, sentence, some, whole } from '../core/words.js';
import { useBackdrop } from '../map/backdrop.js';
import { isDraft } from '../map/drawing.js';
import { shapeOf } from '../map/layout.js';
import { SiteMap } from '../map/map.js';
import { card, facts, linkButton } from '../parts/bits.js';
import { ask } from '../parts/dialog.js';
import { rangeOf } from '../parts/explorer.js';
import { Form, field, more, notesOn, numberField, readForm, row, useForm } from '../parts/form.js';
import { notify } from '../parts/notices.js';
import { Table, numberColumn } from '../parts/table.js';
import { DropZone, columnField, fileFields, optionsIn, readAs, unitField, useTrial } from '../parts/upload.js';

const MODES = [['add', 'Only add new sites'], ['update', 'Add, and update mine with the same id'], ['replace', 'Replace all my sites with these']];
const LENGTHS = ['m', 'km', 'ft', 'yd', 'mi', 'nmi'];
const USUAL_COLUMNS = { latColumn: 'Latitude', lonColumn: 'Longitude', idColumn: 'Id', rangeMetersColumn: 'Range' };

export function ImportSites({ market, path }) {
  const [file, setFile] = useState();
  const form = useForm({ mode: 'add' });
  const options = () => optionsIn({ ...form.values, rangeMeters: readForm(form, (read) => read('rangeMeters', quantity) ?? '') });
  const trial = useTrial(file, form, () => post(`${path}/site-previews`, file, options()));
  const { answer } = trial;
  const backdrop = useBackdrop(path);
  const read = useMemo(() => answer?.sites.map((site) => ({ ...shapeOf(site), tone: 'draft' })) ?? [], [answer]);
  const sites = useMemo(() => [...backdrop.sites, ...read], [backdrop, read]);
  const changes = answer?.changes;

  async function save() {
    const saved = await post(`${path}/sites`, file, options());
    notify(`${count(saved.count, 'site')} saved.${market.requiresApproval ? ' They can bid once the regulator approves them.' : ''}`);
    go(`${path}/sites`, { show: 'own' });
  }
  const send = () => (!changes?.retired.length && !changes?.changed.length ? save() : ask({
    title: 'Go over your sites?',
    text: `${count(changes.changed.length, 'site')} will change, and ${whole(changes.retired.length)} will be retired with their bids.`,
    verb: 'Save sites',
    danger: true,
    send: save,
  }));

  const otherColumns = [...new Set(answer?.understood.fields.map(({ option }) => option))].filter((option) => option?.endsWith('Column') && !(option in USUAL_COLUMNS));
  const { leastRangeMeters: least, greatestRangeMeters: greatest } = answer?.understood ?? {};

  return h(
    'div.explorer.form-first',
    card('Import sites', h(
      Form,
      {
        form,
        send,
        verb: file && (trial.isBusy ? 'Reading…' : trial.isCurrent ? `Save ${count(read.length, 'site')}` : 'Save'),
        disabled: !trial.isCurrent,
        beside: linkButton(`${path}/sites`, 'Cancel'),
      },
      h(DropZone, { file, onFile: setFile, hint: 'CSV, Excel, GeoJSON, KML, a zipped shapefile or CBRS records. Nothing is saved until you say so.' }),
      file && h(
        'div.stack',
        trial.isCurrent && h(
          'div.reading',
          h('b', joined(count(read.length, 'site'), least !== undefined && `range ${least === greatest ? '' : `${distance(least)} to `}${distance(greatest)}`)),
          h('small', readAs(answer.understood)),
          notesOn(answer, form),
          changes && facts([
            ['Added', some(changes.added)],
            ['Changed', some(changes.changed.map(({ site, fields }) => `${site} (${fields.map(fieldName).join(', ')})`))],
            ['Retired', some(changes.retired)],
            ['Unchanged', whole(changes.unchanged)],
          ]),
        ),
        h('div.row.pairs', Object.entries(USUAL_COLUMNS).map(([option, label]) => columnField(trial, option, `${label} column`))),
        h('div.row.pairs', unitField(trial, 'rangeUnit', 'Unit of range', LENGTHS), numberField('rangeMeters', 'Missing range (m)')),
        field('mode', 'My sites in this market', { options: MODES }),
        more(
          'More corrections',
          otherColumns.length > 0 && h('div.row.pairs', otherColumns.map((option) => columnField(trial, option, sentence(fieldName(option))))),
          row(field('idPrefix', 'Put before each id'), field('crs', 'Map grid', { placeholder: 'EPSG:2272' })),
          row(columnField(trial, 'groupBy', 'Join masts by column'), unitField(trial, 'powerUnit', 'Unit of power', ['dBm', 'dBW', 'mW', 'W', 'kW'])),
          fileFields(),
        ),
      ),
    )),
    h(
      'div.stack',
      h(SiteMap, {
        market,
        sites,
        zones: backdrop.zones,
        focus: isDraft,
        fitKey: answer,
        describe: (site) => [isDraft(site) ? 'From the file' : 'Already registered', rangeOf(site) !== undefined && `Range ${distance(rangeOf(site))}`],
        caption: answer && `Blue: ${count(read.length, 'site')} from the file, not saved yet`,
      }),
      answer && card(null, h(Table, {
        rows: read,
        noun: 'site',
        pageSize: 5,
        columns: [
          { title: 'Site', value: (site) => site.id },
          { title: 'Position', show: ({ geometry }) => (geometry?.type === 'Point' ? geometry.coordinates.toReversed().map((part) => Number(part.toFixed(6))).join(', ') : geometry?.type) },
          numberColumn('Range', rangeOf, distance),
        ],
      })),
    ),
  );
}
