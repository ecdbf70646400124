// A table that can be searched and sorted. It draws one page, so its size does not matter.

import { h, useMemo, useState } from '../core/dom.js';
import { count, whole } from '../core/words.js';

// Pads numbers, so that site-9 comes before site-10. A collator would take seconds for a nation's sites.
const sortKey = (value) => (typeof value === 'string' ? value.toLowerCase().replace(/\d+/g, (digits) => digits.padStart(16, '0')) : value ?? -Infinity);

function sorted(rows, column, direction) {
  const keys = rows.map((row) => sortKey((column.sort ?? column.value)(row)));
  return rows.map((_, index) => index)
    .sort((a, b) => direction * ((keys[a] > keys[b]) - (keys[a] < keys[b])))
    .map((index) => rows[index]);
}

/**
 * A column is { title, value(row), sort(row), show(row), numeric, minor }. Its value is searched unless it is numeric,
 * and a minor one is left out on a phone. With chosen, a Set of ids, and onChoose, rows can be ticked.
 */
export function Table({ rows, columns: given, noun, id = (row) => row.id, label = id, pageSize = 15, chosen, onChoose, current, tools, stacked, searchable = Boolean(tools) || rows.length > 8 }) {
  const columns = given.filter(Boolean);
  const [search, setSearch] = useState('');
  const [order, setOrder] = useState(null);
  const [wantedPage, setPage] = useState(0);

  const ordered = useMemo(() => {
    const column = columns.find(({ title }) => title === order?.title);
    return column ? sorted(rows, column, order.direction) : rows;
  }, [rows, order]);
  const texts = useMemo(() => {
    const searched = columns.filter((column) => column.value && !column.numeric);
    return search && ordered.map((row) => searched.map((column) => column.value(row) ?? '').join('\n').toLowerCase());
  }, [ordered, search !== '']);
  const found = useMemo(() => {
    const wanted = search.trim().toLowerCase();
    return wanted ? ordered.filter((_, index) => texts[index].includes(wanted)) : ordered;
  }, [ordered, search]);

  const pages = Math.max(1, Math.ceil(found.length / pageSize));
  const page = Math.min(wantedPage, pages - 1);
  const classOf = (column) => [column.numeric && 'numeric', column.minor && 'minor', column.class].filter(Boolean).join(' ');

  function tick(name, some) {
    const checked = some.length > 0 && some.every((row) => chosen.has(id(row)));
    const onChange = () => {
      const next = new Set(chosen);
      some.forEach((row) => next[checked ? 'delete' : 'add'](id(row)));
      onChoose(next);
    };
    return h('input', { type: 'checkbox', 'aria-label': name, checked, onChange });
  }

  function heading(column) {
    const direction = order && order.title === column.title ? order.direction : 0;
    const onClick = () => {
      setOrder({ title: column.title, direction: direction === 1 ? -1 : 1 });
      setPage(0);
    };
    return h(
      'th',
      { scope: 'col', class: classOf(column), 'aria-sort': { 1: 'ascending', '-1': 'descending' }[direction] },
      column.value || column.sort ? h('button.quiet', { type: 'button', onClick }, column.title) : column.title,
    );
  }

  const turn = (text, to) => {
    // Not disabled, which would take the focus from it.
    const exists = to >= 0 && to < pages;
    return h('button', { type: 'button', 'aria-disabled': !exists, onClick: () => exists && setPage(to) }, text);
  };
  const onInput = ({ target }) => {
    setSearch(target.value);
    setPage(0);
  };

  return h(
    'div.table',
    { class: stacked && 'stacked' },
    (searchable || search) && h('div.tools', h('input', { type: 'search', placeholder: `Search ${noun}s`, 'aria-label': `Search ${noun}s`, value: search, onInput }), tools),
    h('div.scroller', h(
      'table',
      h('thead', h('tr', chosen && h('th.tick', tick(`Select all ${count(found.length, noun)}`, found)), columns.map(heading))),
      h('tbody', found.slice(page * pageSize, (page + 1) * pageSize).map((row) => h(
        'tr',
        { key: id(row), class: id(row) === current && 'current' },
        chosen && h('td.tick', tick(`Select ${label(row)}`, [row])),
        columns.map((column) => h('td', { class: classOf(column), 'data-title': column.title }, (column.show ?? column.value)(row))),
      ))),
    )),
    h(
      'div.pager',
      h('small', { 'aria-live': 'polite' }, pages > 1
        ? `${whole(page * pageSize + 1)}–${whole(Math.min(found.length, (page + 1) * pageSize))} of ${count(found.length, noun)}`
        : count(found.length, noun)),
      pages > 1 && [turn('Previous', page - 1), turn('Next', page + 1)],
    ),
  );
}

export const numberColumn = (title, value, format = whole, rest = {}) => (
  { title, value, show: (row) => (value(row) === undefined ? '' : format(value(row))), numeric: true, ...rest });
