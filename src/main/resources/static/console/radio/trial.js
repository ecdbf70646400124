// What the dry run of other settings or terrain has found.

import { Fragment, h } from '../core/dom.js';
import { warningsIn } from '../core/errors.js';
import { count, distance, some, whole } from '../core/words.js';
import { notes } from '../parts/bits.js';
import { Table } from '../parts/table.js';

const radiusColumn = (title, name) => ({ title, numeric: true, show: ({ before, after }) => [...new Set([before[name], after[name]].map(distance))].join(' → ') });

function summaryOf({ sites, sitesInReach, sitesTried, sitesChanged }) {
  if (sitesInReach === 0) {
    return sites === 0 ? 'No site is in force yet, so no contour changes.' : 'No site is within its reach, so no contour changes.';
  }
  return `The contours of ${whole(sitesChanged)} of ${sitesTried < sitesInReach ? `a sample of ${count(sitesTried, 'site')}` : count(sites, 'site')} would change.`;
}

export function trialResult(answer) {
  const { largestChanges, newLeaseConflictCount, newLeaseConflicts } = answer.contourChanges;
  return h(
    Fragment,
    h('b', summaryOf(answer.contourChanges)),
    notes(warningsIn(answer)),
    newLeaseConflictCount > 0 && h(
      'p.caution',
      `${count(newLeaseConflictCount, 'pair')} of sites with leases would conflict: ${some(newLeaseConflicts.map((pair) => pair.join(' with ')), 5, '; ')}. Each lease keeps the contours that it was sold with.`,
    ),
    largestChanges.length > 0 && [
      h('small', 'The largest changes, with each contour’s longest radius:'),
      h(Table, {
        rows: largestChanges,
        noun: 'site',
        id: (change) => change.site,
        pageSize: 5,
        searchable: false,
        stacked: true,
        columns: [
          { title: 'Site', show: (change) => change.site },
          radiusColumn('Service', 'serviceMeters'),
          radiusColumn('Interference', 'interferenceMeters'),
        ],
      }),
    ],
  );
}
