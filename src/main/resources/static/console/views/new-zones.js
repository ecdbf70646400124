// Protection zones, drawn on the map or read from a file.

import { post } from '../core/api.js';
import { h, useMemo, useState } from '../core/dom.js';
import { warningsIn } from '../core/errors.js';
import { attempt, corners, polygon, quantity } from '../core/parse.js';
import { go } from '../core/route.js';
import { ZONE, parseTime } from '../core/time.js';
import { count } from '../core/words.js';
import { useLotsUnder } from '../lots/shapes.js';
import { useBackdrop } from '../map/backdrop.js';
import { boxOf, cornersField, isDraft, sketchOf, withCorner } from '../map/drawing.js';
import { SiteMap } from '../map/map.js';
import { card, linkButton, notes } from '../parts/bits.js';
import { ask } from '../parts/dialog.js';
import { Form, field, more, notesOn, numberField, readForm, timeField, useForm } from '../parts/form.js';
import { notify } from '../parts/notices.js';
import { DropZone, advisedFields, fileFields, optionsIn, readAs, useTrial } from '../parts/upload.js';

function shapeIn(text) {
  const points = corners(text);
  return points.length > 2 ? polygon(text) : { type: points.length === 1 ? 'Point' : 'LineString', coordinates: points.length === 1 ? points[0] : points };
}

const readTerms = (read) => ({ channels: read('channels'), radiusMeters: read('radiusMeters', quantity), from: read('from', parseTime), until: read('until', parseTime) });

export function NewZones({ market, path }) {
  const [file, setFile] = useState();
  const form = useForm({ source: 'drawn' });
  const { source, name, geometry, channels, radiusMeters, from, until, ...fileOptions } = form.values;
  const isDrawn = source === 'drawn';
  const upload = (dryRun) => post(`${path}/zones`, file, { ...optionsIn(fileOptions), ...readForm(form, readTerms), skipDuplicates: true, dryRun });
  const trial = useTrial(isDrawn ? undefined : file, form, () => upload(true));
  const backdrop = useBackdrop(path);
  const ground = useLotsUnder(market, backdrop.sites);
  const box = trial.answer?.understood.boundingBox;
  const sites = useMemo(
    () => [...ground, ...(isDrawn ? sketchOf(geometry, attempt(quantity, radiusMeters)) : box ? [boxOf(box)] : [])],
    [ground, isDrawn, geometry, radiusMeters, box],
  );

  const build = (read) => isDrawn && {
    type: 'Feature',
    geometry: read.required('geometry', shapeIn),
    properties: { ...readTerms(read), name: read.required('name'), channels: read.required('channels') },
  };
  async function send(feature) {
    const { leasesCovered, warnings } = feature ? await post(`${path}/zones`, feature, { skipDuplicates: true, dryRun: true }) : trial.answer;
    return leasesCovered === 0 ? add(feature) : ask({
      title: `Cover ${count(leasesCovered, 'lease')}?`,
      text: 'A zone ends no lease. Their holders are told, and you can remove them under Leases.',
      fields: () => notes(warningsIn({ warnings })),
      verb: 'Add all the same',
      send: () => add(feature),
    });
  }
  async function add(feature) {
    const added = await (feature ? post(`${path}/zones`, feature, { skipDuplicates: true }) : upload());
    notify(`${count(added.count, 'zone')} added, within the reach of ${count(added.sitesReached, 'site')}.`);
    go(`${path}/zones`);
    // A file's were on show before it was saved.
    return feature && { warnings: [...added.notes, ...added.warnings ?? []] };
  }

  const hint = !isDrawn && 'For zones that do not give their own.';
  return h(
    'div.explorer.form-first',
    card('Add protection zones', h(
      Form,
      { form, build, send, verb: isDrawn ? 'Add zone' : 'Add zones', disabled: !isDrawn && !(trial.isCurrent && trial.answer.count > 0), beside: linkButton(`${path}/zones`, 'Cancel') },
      field('source', 'Take them from', { options: [['drawn', 'A shape that I draw'], ['file', 'A file']] }),
      isDrawn
        ? [field('name', 'Name'), cornersField(form, 'geometry', 'Corners', 'Click the map, or type latitude, longitude on each line. One point with a radius makes a circle.')]
        : h(DropZone, { file, onFile: setFile, kept: ['source'], hint: 'GeoJSON, KML, a zipped shapefile, CSV or Excel.' }),
      trial.isCurrent && h(
        'div.reading',
        h('b', `${count(trial.answer.count, 'zone')}, within the reach of ${count(trial.answer.sitesReached, 'site')}`),
        h('small', readAs(trial.answer.understood)),
        notesOn(trial.answer, form),
      ),
      h('div.row.pairs', field('channels', 'Bars channels', { placeholder: '1-3, 7 or all', hint }), numberField('radiusMeters', 'Radius (m)', { hint })),
      more('Only for a time', timeField('from', 'From', { hint: `In ${ZONE}.` }), timeField('until', 'Until')),
      !isDrawn && more('More corrections', fileFields()),
      advisedFields(trial),
    )),
    h(SiteMap, {
      market,
      sites,
      zones: backdrop.zones,
      focus: isDraft,
      fitKey: trial.answer,
      onPlace: isDrawn && ((point) => point.lat !== undefined && form.set({ geometry: withCorner(geometry, point) })),
      caption: isDrawn ? 'Click each corner' : box && 'The file’s zones lie in the blue box',
    }),
  );
}
