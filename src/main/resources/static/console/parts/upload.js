// A file on its way in: chosen, tried against the service with each correction, and only then saved.

import { post } from '../core/api.js';
import { h, useContext, useEffect, useMemo, useState } from '../core/dom.js';
import { advisedBy, fieldOf, notesIn } from '../core/file-options.js';
import { MarketScope } from '../core/load.js';
import { count, joined, whole } from '../core/words.js';
import { field, row, useEnclosingForm } from './form.js';

const TYPING_MILLISECONDS = 350;
const FORMATS = { csv: 'CSV', xlsx: 'Excel', json: 'JSON', geojson: 'GeoJSON', kml: 'KML', cbrs: 'CBRS records' };

/** What was chosen for one file must not hold for the next, so another file resets the form, but for the fields in kept. */
export function DropZone({ file, onFile, hint, kept }) {
  const form = useEnclosingForm();
  const [over, setOver] = useState(false);
  async function take([chosen]) {
    if (chosen) {
      // A copy, since a browser refuses to read a file again once it has changed on disk.
      onFile(new File([await chosen.arrayBuffer()], chosen.name));
      if (file) {
        form.reset(kept);
      }
    }
  }
  const drag = (isOver) => (event) => {
    event.preventDefault();
    setOver(isOver);
  };
  return h(
    'label.drop',
    { class: over && 'over', onDragOver: drag(true), onDragLeave: drag(false), onDrop: (event) => { drag(false)(event); take(event.dataTransfer.files); } },
    h('input', { type: 'file', onChange: async ({ target }) => { await take(target.files); target.value = ''; } }),
    h('b', file ? file.name : 'Drop a file here, or choose one'),
    h('small', file ? `${count(file.size, 'byte')} · drop or choose another` : hint),
  );
}

/**
 * Calls attempt() after each change to the file or the form, whose fault it sets. Gives { answer, isCurrent, isBusy,
 * titles, advised }, where the answer is the last good one for this file. Only a table has titles. advised has each option
 * that a note or an error has named for this file, since its field must stay once the advice is taken.
 */
export function useTrial(file, form, attempt, { isTable = true } = {}) {
  const [state, setState] = useState({});
  const market = useContext(MarketScope);
  const { values } = form;
  useEffect(() => {
    let wanted = true;
    let timer;
    // The service describes only a file that it takes. If it cannot even find the titles, the refusal says why.
    const titlesOf = () => post(`/markets/${market}/title-previews`, file, optionsIn(values)).then(({ titles }) => titles, () => []);
    const run = async () => {
      const outcome = await Promise.resolve().then(attempt).then((answer) => ({ answer, fault: null }), async (fault) => ({ fault, titles: fault.isPassing || !isTable ? [] : await titlesOf() }));
      if (wanted) {
        setState((last) => ({ ...(last.file === file && last), file, values, ...outcome }));
        form.setFault(outcome.fault?.status === 0 ? new Error('The service is out of reach. Trying again…') : outcome.fault);
        timer = outcome.fault?.isPassing && setTimeout(run, 2000);
      }
    };
    timer = file && setTimeout(run, state.file === file ? TYPING_MILLISECONDS : 0);
    return () => {
      wanted = false;
      clearTimeout(timer);
    };
  }, [file, values]);
  const answer = state.file === file ? state.answer : undefined;
  const isBusy = Boolean(file) && (state.file !== file || state.values !== values);
  const advised = useMemo(() => new Set(), [file]);
  for (const option of state.file === file ? advisedBy([...notesIn(answer), ...state.fault?.errors ?? []]) : []) {
    advised.add(option);
    // The notes stand above its field, and need its label first.
    form.controls.set(option, form.controls.get(option) ?? fieldOf(option));
  }
  return { answer, advised, isBusy, isCurrent: Boolean(answer) && !isBusy && !state.fault, titles: (state.file === file && (state.fault ? state.titles : answer?.understood?.columns)) || [] };
}

const sourceOf = (trial, option) => trial.answer?.understood.fields.find((source) => source.option === option || source.unitOption === option);

/** Chooses the column of one field, and shows which the service took by itself. */
export function columnField(trial, option, label) {
  const source = sourceOf(trial, option);
  const titles = trial.titles.filter(Boolean);
  return field(option, label, {
    suggestions: [...titles, 'none'],
    placeholder: source ? source.column ?? `column ${source.columnNumber}` : 'Title or number',
  });
}

export function unitField(trial, option, label, units) {
  const source = sourceOf(trial, option);
  const found = source?.unit ? `${source.unit} (${source.unitAssumed ? 'assumed' : 'as read'})` : 'As in the file';
  return field(option, label, { options: [['', found], ...units.map((unit) => [unit, unit])] });
}

function AdvisedFields({ trial }) {
  const { names } = useEnclosingForm();
  const fields = [...trial.advised].filter((option) => !names.has(option)).map((option) => {
    const { label, ...props } = fieldOf(option);
    return option.endsWith('Column') || option === 'groupBy' ? columnField(trial, option, label) : field(option, label, props);
  });
  return fields.length > 0 && h('div.row.pairs', fields);
}

/** A field for each advised option that has none yet. It comes last in its form, when the others have given their names. */
export const advisedFields = (trial) => h(AdvisedFields, { trial });

export const amountsField = ({ currency }, label) => currency && field('amounts', label, { options: [['major', currency], ['minor', `The smallest unit of ${currency}`]] });

export const fileFields = () => [
  row(field('sheet', 'Sheet'), field('file', 'File in the zip')),
  row(
    field('decimal', 'Decimal mark', { options: [['', 'As in the file'], ['point', 'Point'], ['comma', 'Comma']] }),
    field('encoding', 'Encoding', { suggestions: ['utf-8', 'windows-1250', 'windows-1252'] }),
  ),
  field('otherOptions', 'Other options', { placeholder: 'header=false&separator=semicolon', hint: 'Any from the manual’s page on importing.' }),
];

/** The form's fields as the query of an upload. */
export function optionsIn({ otherOptions = '', ...values }) {
  const trimmed = Object.entries(values).map(([name, value]) => [name, `${value}`.trim()]).filter(([, value]) => value);
  return Object.fromEntries([...new URLSearchParams(otherOptions.trim().replace(/\s*&\s*/g, '&')), ...trimmed]);
}

export function readAs({ format, file, sheet, encoding, crs, headerRow }) {
  return joined(`Read as ${FORMATS[format] ?? format}`, file, sheet && `sheet ${sheet}`, encoding, crs, headerRow > 1 && `titles in row ${whole(headerRow)}`);
}
