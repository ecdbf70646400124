// A file of lots: tried, corrected, and only then saved.

import { post } from '../core/api.js';
import { h, useMemo, useState } from '../core/dom.js';
import { go } from '../core/route.js';
import { count, whole } from '../core/words.js';
import { boxOf, isDraft } from '../map/drawing.js';
import { SiteMap } from '../map/map.js';
import { card, linkButton } from '../parts/bits.js';
import { ask } from '../parts/dialog.js';
import { Form, field, more, notesOn, row, useForm } from '../parts/form.js';
import { notify } from '../parts/notices.js';
import { DropZone, advisedFields, amountsField, columnField, fileFields, optionsIn, readAs, useTrial } from '../parts/upload.js';
import { useLots } from './shapes.js';

const MODES = [['add', 'Only add new lots'], ['update', 'Add, and update those with the same id'], ['replace', 'Replace all lots with these']];
const COLUMNS = { idColumn: 'Id column', nameColumn: 'Name column', reservePerChannelColumn: 'Reserve column' };

export function ImportLots({ market, path }) {
  const [file, setFile] = useState();
  const form = useForm({ mode: 'add', amounts: market.currency ? 'major' : '' });
  const upload = (dryRun) => post(`${path}/lots`, file, { ...optionsIn(form.values), dryRun });
  const trial = useTrial(file, form, () => upload(true));
  const { answer } = trial;
  const held = useLots(path).data;
  const box = answer?.understood.boundingBox;
  const drawn = useMemo(() => [...held ?? [], ...(box ? [boxOf(box)] : [])], [held, box]);

  async function save() {
    notify(`${count((await upload()).count, 'lot')} saved.`);
    go(`${path}/lots`);
  }
  // The lots may have changed since the file was tried, so it is tried again.
  async function send() {
    const { changed, removed } = await upload(true);
    return changed + removed === 0 ? save() : ask({
      title: 'Go over the lots?',
      text: `${count(changed, 'lot')} will change, and ${whole(removed)} will be removed. A name, an area or a reserve that the file leaves out is cleared.`,
      verb: 'Save lots',
      danger: true,
      send: save,
    });
  }

  return h(
    'div.explorer.form-first',
    card('Import lots', h(
      Form,
      {
        form,
        send,
        verb: trial.isBusy ? 'Reading…' : trial.isCurrent ? `Save ${count(answer.count, 'lot')}` : 'Save',
        disabled: !trial.isCurrent,
        beside: linkButton(`${path}/lots`, 'Cancel'),
      },
      h(DropZone, { file, onFile: setFile, hint: 'GeoJSON, KML, a zipped shapefile, CSV or Excel. A lot needs only an id, and may have a name, an area and a reserve.' }),
      file && h(
        'div.stack',
        trial.isCurrent && h(
          'div.reading',
          h('b', `${count(answer.count, 'lot')}: ${whole(answer.added)} new, ${whole(answer.changed)} changed${answer.removed > 0 ? `, and ${whole(answer.removed)} to remove` : ''}`),
          h('small', readAs(answer.understood)),
          notesOn(answer, form),
        ),
        h('div.row.pairs', Object.entries(COLUMNS).map(([option, label]) => columnField(trial, option, label)), amountsField(market, 'Reserves are in')),
        field('mode', 'The market’s lots', { options: MODES }),
        more('More corrections', row(columnField(trial, 'groupBy', 'Join areas by column'), field('crs', 'Map grid', { placeholder: 'EPSG:2272' })), fileFields()),
        advisedFields(trial),
      ),
    )),
    h(SiteMap, { market, sites: drawn, focus: isDraft, fitKey: answer, caption: box && 'The file’s lots lie in the blue box, and are not saved yet' }),
  );
}
