// Reads a file of bids into the table, where they can be looked over before they are submitted.

import { post } from '../core/api.js';
import { h, useState } from '../core/dom.js';
import { marketPath } from '../core/route.js';
import { count } from '../core/words.js';
import { button, card } from '../parts/bits.js';
import { Form, more, notesOn, row, useForm } from '../parts/form.js';
import { DropZone, advisedFields, amountsField, columnField, fileFields, optionsIn, readAs, useTrial } from '../parts/upload.js';
import { takes } from './languages.js';

export function BidFile({ market, rules, onBids, onClose }) {
  const [byName, byCount] = [takes(rules, 'xor'), takes(rules, 'by-count')];
  const quantities = [byName && 'channels', byCount && 'count'].filter(Boolean).join(' or ');
  const [file, setFile] = useState();
  const form = useForm({ amounts: market.currency && 'major' });
  const trial = useTrial(file, form, () => post(`${marketPath(market)}/bid-previews`, file, optionsIn({ ...form.values, amounts: form.values.amounts ?? '' })));
  const { answer, isCurrent } = trial;
  return card('Bids from a file', h(
    Form,
    { form, send: () => onBids(answer.bids), verb: 'Put them in the table', disabled: !isCurrent, beside: button('Cancel', onClose) },
    h(DropZone, { file, onFile: setFile, hint: `CSV or Excel with one offer on each row, and the columns site, value, and ${quantities}.` }),
    isCurrent && h('div.reading', h('b', `Bids for ${count(answer.bids.length, 'site')}`), h('small', readAs(answer.understood)), notesOn(answer, form)),
    file && h(
      'div.stack',
      row(
        columnField(trial, 'siteColumn', 'Site column'),
        byName && columnField(trial, 'channelsColumn', 'Channels column'),
        byCount && columnField(trial, 'countColumn', 'Count column'),
        columnField(trial, 'valueColumn', 'Value column'),
        amountsField(market, 'Values are in'),
      ),
      more('More corrections', fileFields()),
      advisedFields(trial),
    ),
  ));
}
