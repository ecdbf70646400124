// A market's terrain: its grids in a list and on the map. The regulator adds and removes them, each after a dry run.

import { list, post, remove } from '../core/api.js';
import { Fragment, h, useMemo, useState } from '../core/dom.js';
import { useLoad } from '../core/load.js';
import { useSession } from '../core/session.js';
import { count, distance, joined, some, whole } from '../core/words.js';
import { useBackdrop } from '../map/backdrop.js';
import { boxOf } from '../map/drawing.js';
import { SiteMap } from '../map/map.js';
import { Action, button, card, empty, loaded } from '../parts/bits.js';
import { ask } from '../parts/dialog.js';
import { Form, field, more, notesOn, row, useForm } from '../parts/form.js';
import { notify } from '../parts/notices.js';
import { Table, numberColumn } from '../parts/table.js';
import { DropZone, optionsIn, useTrial } from '../parts/upload.js';
import { builtUpArea } from './propagation-fields.js';
import { trialResult } from './trial.js';

const UNITS = [['', 'As in the file'], ['m', 'Metres'], ['ft', 'Feet'], ['us-ft', 'US survey feet']];
const NONE = [];

const voidsOf = ({ voids }) => (voids === 0 ? 'no voids' : count(voids, 'void'));
const heightsOf = ({ lowestMeters, highestMeters }) => `${whole(lowestMeters)} to ${whole(highestMeters)} m`;
const groundOf = ({ bounds: [west, south, east, north] }) => boxOf({ west, south, east, north });

export function Terrain(props) {
  return props.market.propagation ? h(Grids, props) : empty('This market does not work out contours, so it has no terrain.');
}

function Grids({ market, path }) {
  const { isRegulator } = useSession();
  const grids = useLoad(() => list(`${path}/terrain`), [], ['markets']);
  const backdrop = useBackdrop(path);
  const [shown, setShown] = useState();
  const [file, setFile] = useState();
  const form = useForm();
  const upload = (dryRun) => post(`${path}/terrain`, file, { name: file.name, ...optionsIn(form.values), dryRun });
  const trial = useTrial(file, form, () => upload(true), { isTable: false });
  const drafts = trial.answer?.grids ?? NONE;

  const sites = useMemo(() => [...backdrop.sites, ...drafts.map((grid) => ({ ...groundOf(grid), digest: grid.digest }))], [backdrop, drafts]);
  const outlines = useMemo(() => [
    ...(grids.data ?? []).map((grid) => ({ name: joined(grid.name, voidsOf(grid)), digest: grid.digest, geometry: groundOf(grid).geometry })),
    ...(builtUpArea(market) ? [{ name: 'Built up', geometry: builtUpArea(market) }] : []),
  ], [grids.data, market]);

  async function add() {
    const added = await upload();
    notify(`${count(added.grids.length, 'grid')} added.`);
    setFile();
    form.reset();
    return added;
  }

  async function confirmRemoval({ name, digest }) {
    const found = await remove(`${path}/terrain/${digest}`, { dryRun: true });
    ask({
      title: `Remove “${name}”?`,
      text: 'Keep your own copy, since the service does not give the file back.',
      fields: () => trialResult(found),
      verb: 'Remove grid',
      danger: true,
      send: () => remove(`${path}/terrain/${digest}`),
      done: 'The grid is removed.',
    });
  }

  const columns = [
    { title: 'Grid', value: (grid) => grid.name, show: (grid) => button(grid.name, () => setShown(grid.digest), 'quiet link') },
    numberColumn('Spacing', (grid) => grid.spacingMeters, distance),
    { title: 'Ground', sort: (grid) => grid.highestMeters, show: heightsOf, numeric: true },
    numberColumn('Voids', (grid) => grid.voids),
    isRegulator && { title: '', numeric: true, show: (grid) => h(Action, { kind: 'small danger', run: () => confirmRemoval(grid) }, 'Remove') },
  ];

  return h(
    'div.explorer.terrain',
    h(SiteMap, {
      market,
      sites,
      zones: outlines,
      fitKey: trial.answer ?? shown,
      focus: (thing) => (drafts.length > 0 ? thing.tone === 'draft' : shown === undefined || thing.digest === shown),
      caption: drafts.length > 0 ? 'Blue: the file’s grids, not saved yet' : joined(count(grids.data?.length ?? 0, 'grid'), count(backdrop.sites.length, 'site')),
    }),
    h(
      'div.stack',
      isRegulator && card('Add terrain', h(
        Form,
        { form, send: add, verb: file && (trial.isBusy ? 'Reading…' : 'Save terrain'), disabled: !trial.isCurrent, beside: button('Cancel', () => { setFile(); form.reset(); form.setFault(null); }) },
        h(DropZone, { file, onFile: setFile, hint: 'SRTM .hgt, GeoTIFF, or a zip of them. Nothing is saved until you say so.' }),
        trial.isCurrent && h(
          'div.reading',
          h('p', some(drafts.map((grid) => `${grid.name}: ${heightsOf(grid)}, ${voidsOf(grid)}`), 4, '; ')),
          notesOn({ notes: trial.answer.notes }, form),
          trialResult(trial.answer),
        ),
        file && more(
          'Corrections',
          row(field('crs', 'Map grid', { placeholder: 'As in the file' }), field('heightUnit', 'Unit of height', { options: UNITS })),
          field('name', 'Name', { placeholder: file.name, hint: 'A .hgt is placed by its name, as in N55W004.hgt.' }),
        ),
      )),
      card('Grids', loaded(grids, (rows) => (rows.length === 0 ? h('p.muted', 'There is no terrain, so the ground counts as smooth.') : h(
        Fragment,
        h(Table, { rows, columns, noun: 'grid', id: (grid) => grid.digest, current: shown, pageSize: 8, stacked: true }),
        h('small', `A void is a point with no height. Voids and ground with no grid are filled so as to make no hill, and a site that relies on that has a note. Cover ${distance(market.propagation.maxRangeMeters)} round every site.`),
      )))),
    ),
  );
}
