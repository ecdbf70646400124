// Saves files. A plain link could carry the key only in its URL.

import { request } from './api.js';

function save(name, content) {
  const url = URL.createObjectURL(content);
  Object.assign(document.createElement('a'), { href: url, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(url), 60000);
}

export const saveRoute = async (name, path, query) => save(name, await (await request(path, { query })).blob());

export const saveJson = (name, value) => save(name, new Blob([JSON.stringify(value, null, 1)], { type: 'application/json' }));

/** Text that a spreadsheet would run gets a leading apostrophe, as in the service's own files. */
export function saveCsv(name, rows) {
  const cell = (value = '') => `"${`${value}`.replace(/^(?=\s*[-=+@])/, "'").replaceAll('"', '""')}"`;
  save(name, new Blob(['\ufeff', ...rows.map((row) => `${row.map(cell).join(',')}\r\n`)], { type: 'text/csv' }));
}
