// A file of sites: shown on the map as it was read, corrected, and only then saved.

import { post } from '../core/api.js';
import { h, useMemo, useState } from '../core/dom.js';
import { quantity } from '../core/parse.js';
import { go } from '../core/route.js';
import { count, distance, fieldName, joined, sentence, some, whole } from '../core/words.js';
import { SitesOnLots } from '../lots/site-preview.js';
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
import { DropZone, advisedFields, columnField, fileFields, optionsIn, readAs, unitField, useTrial } from '../parts/upload.js';
import { takesNetworks, takesTransmitters } from '../radio/models.js';
import { networkColumn, networkField } from '../radio/network.js';
import { LENGTH_OPTIONS, RARE_COLUMNS, antennaColumns, rareTransmitterOptions, transmitterColumns, transmitterOptions } from '../radio/transmitter-fields.js';
import { sellsLots } from '../rules/words.js';

const MODES = [['add', 'Only add new sites'], ['update', 'Add, and update mine with the same id'], ['replace', 'Replace all my sites with these']];
const LENGTHS = ['m', 'km', 'ft', 'yd', 'mi', 'nmi'];
const USUAL_COLUMNS = { latColumn: 'Latitude', lonColumn: 'Longitude', idColumn: 'Id' };

// The sectors of one mast share a point.
function positionOf({ geometry }) {
  const points = { Point: [geometry?.coordinates], MultiPoint: geometry?.coordinates }[geometry?.type];
  const places = [...new Set(points?.map((point) => point.toReversed().map((part) => Number(part.toFixed(6))).join(', ')))];
  return places.length > 1 ? count(places.length, 'mast') : places[0] ?? geometry?.type;
}

export function ImportSites({ market, path }) {
  const [file, setFile] = useState();
  const form = useForm({ mode: 'add' });
  const hasTransmitters = takesTransmitters(market);
  // A site on a lot has no position, range or power, and the service refuses an upload that gives one.
  const onLots = sellsLots(market);
  const usualColumns = {
    ...(onLots ? { idColumn: 'Id', lotColumn: 'Lot' } : USUAL_COLUMNS),
    ...(takesNetworks(market) && { networkColumn: 'Network' }),
    ...(hasTransmitters ? transmitterColumns(market) : !onLots && { rangeMetersColumn: 'Range' }),
  };
  const lengths = (read) => Object.fromEntries(['rangeMeters', ...LENGTH_OPTIONS].map((name) => [name, read(name, quantity) ?? '']));
  const options = () => optionsIn({ ...form.values, ...readForm(form, lengths) });
  const trial = useTrial(file, form, () => post(`${path}/site-previews`, file, options()));
  const { answer } = trial;
  const backdrop = useBackdrop(path);
  const read = useMemo(() => answer?.sites.map((site) => ({ ...shapeOf(site), tone: 'draft' })) ?? [], [answer]);
  const sites = useMemo(() => [...backdrop.sites, ...read], [backdrop, read]);
  const changes = answer?.changes;

  async function save() {
    const saved = await post(`${path}/sites`, file, options());
    const steps = [saved.awaitingContours > 0 && 'their contours are worked out', market.requiresApproval && 'the regulator approves them'].filter(Boolean);
    notify(`${count(saved.count, 'site')} saved.${steps.length > 0 ? ` They can bid once ${steps.join(' and ')}.` : ''}`);
    go(`${path}/sites`, { show: 'own' });
  }
  const send = () => (!changes?.retired.length && !changes?.changed.length ? save() : ask({
    title: 'Go over your sites?',
    text: `${count(changes.changed.length, 'site')} will change, and ${whole(changes.retired.length)} will be retired with their bids.`,
    verb: 'Save sites',
    danger: true,
    send: save,
  }));

  const otherColumns = [...new Set(answer?.understood.fields.map(({ option }) => option))].filter((option) => option?.endsWith('Column') && !(option in usualColumns) && !(hasTransmitters && option in RARE_COLUMNS));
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
      h(DropZone, { file, onFile: setFile, hint: `${onLots ? 'CSV or Excel with the columns id and lot' : 'CSV, Excel, GeoJSON, KML, a zipped shapefile or CBRS records'}. Nothing is saved until you say so.` }),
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
        h('div.row.pairs', Object.entries(usualColumns).map(([option, label]) => columnField(trial, option, `${label} column`))),
        hasTransmitters ? transmitterOptions(market, trial, LENGTHS)
          : !onLots && h('div.row.pairs', unitField(trial, 'rangeUnit', 'Unit of range', LENGTHS), numberField('rangeMeters', 'Missing range (m)')),
        networkField(market, [], 'Missing network'),
        field('mode', 'My sites in this market', { options: MODES }),
        more(
          'More corrections',
          hasTransmitters && rareTransmitterOptions(trial),
          otherColumns.length > 0 && h('div.row.pairs', otherColumns.map((option) => columnField(trial, option, sentence(fieldName(option))))),
          row(field('idPrefix', 'Put before each id'), !onLots && field('crs', 'Map grid', { placeholder: 'EPSG:2272' })),
          !onLots && row(columnField(trial, 'groupBy', 'Join masts by column'), unitField(trial, 'powerUnit', 'Unit of power', ['dBm', 'dBW', 'mW', 'W', 'kW'])),
          fileFields(),
        ),
        advisedFields(trial),
      ),
    )),
    onLots ? h('div.stack', h(SitesOnLots, { market, path, sites: answer?.sites })) : h(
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
          { title: 'Position', show: positionOf },
          networkColumn(read),
          ...(market.propagation ? antennaColumns() : [numberColumn('Range', rangeOf, distance)]),
        ],
      })),
    ),
  );
}
