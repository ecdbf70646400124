// How well a published round's winners are protected from the sum of their rivals' signals.

import { get } from '../core/api.js';
import { Fragment, h, useMemo, useState } from '../core/dom.js';
import { saveJson } from '../core/downloads.js';
import { useLoad, usePolled } from '../core/load.js';
import { number } from '../core/parse.js';
import { roundPath } from '../core/route.js';
import { useSession } from '../core/session.js';
import { channelList, count, joined, percent, whole } from '../core/words.js';
import { fromFeature } from '../map/layout.js';
import { SiteMap } from '../map/map.js';
import { Action, Title, badge, button, card, figures, link, loaded, notes } from '../parts/bits.js';
import { ask } from '../parts/dialog.js';
import { field } from '../parts/form.js';
import { Table } from '../parts/table.js';

const MOST_POINTS = 500;
// The others are listed and mapped only as far as this rank, so that they do not hide those that are over.
const LEAST_POINTS = 20;
const RETRY_MILLISECONDS = 1000;
const NONE = [];

const level = (dbm) => `${dbm.toFixed(1)} dBm`.replace('-', '−');
const isUnfinished = (answer) => answer.progress !== undefined;

export function Protection(props) {
  const [thresholdDbm, setThreshold] = useState();
  const route = `/rounds/${props.round.id}/protection`;
  const report = usePolled(() => get(route, { thresholdDbm, limit: MOST_POINTS, waitSeconds: 1 }), [thresholdDbm], [], isUnfinished);
  return loaded(report, (found) => (isUnfinished(found)
    ? card(null, h('p.progress', 'Summing the rivals’ signals.', h('progress', { value: found.progress, 'aria-label': 'Summing the rivals’ signals' })))
    : h(Findings, { ...props, route, report: found, setThreshold })));
}

function pointsOf({ worst, thresholdDbm }) {
  return worst.filter(({ levelDbm }, rank) => levelDbm > thresholdDbm || (levelDbm !== undefined && rank < LEAST_POINTS)).map((point, rank) => ({
    ...point,
    id: `#${rank + 1}`,
    tone: point.levelDbm > thresholdDbm ? 'over' : 'under',
    geometry: { type: 'Point', coordinates: [point.position.lon, point.position.lat] },
  }));
}

function Findings({ market, round, route, report, setThreshold }) {
  const { isBroker, nameOf } = useSession();
  const { thresholdDbm, pointsOver, allPoints } = report;
  const [chosen, setChosen] = useState();
  const holders = useLoad(async () => {
    const { features } = await get(`/rounds/${round.id}/allocation.geojson`);
    return features.map(fromFeature).filter((site) => site.channels.length > 0 || site.held);
  }, []).data ?? NONE;
  const points = useMemo(() => pointsOf(report), [report]);
  const sites = useMemo(() => [...holders, ...points], [holders, points]);
  const point = points.find(({ id }) => id === chosen);
  const related = useMemo(() => point && new Set([point.site, ...point.strongest.map(({ site }) => site)]), [point]);

  const askThreshold = () => ask({
    title: 'Another threshold',
    text: 'It changes only this view.',
    initial: { thresholdDbm },
    fields: () => field('thresholdDbm', 'Threshold (dBm)', { hint: 'Per 10 MHz. CBRS allows −80.' }),
    build: (read) => read.required('thresholdDbm', number),
    verb: 'Show',
    // The service's refusal of a number belongs in the dialog.
    send: (value) => get(route, { thresholdDbm: value, limit: 1, waitSeconds: 0 }).then(() => setThreshold(value)),
  });
  async function saveAll() {
    const all = await get(`${route}.geojson`, { thresholdDbm });
    if (!isUnfinished(all)) {
      return saveJson(`protection-round-${round.number}.geojson`, all);
    }
    // The service answers at once while it works on another of this account's reports.
    await new Promise((resolve) => { setTimeout(resolve, RETRY_MILLISECONDS); });
    return saveAll();
  }
  const describe = (thing) => (thing.strongest
    ? [`${level(thing.levelDbm)} on channel ${thing.channel}`, `On the contour of ${thing.site}`, ...thing.strongest.map((rival) => `From ${rival.site}: ${level(rival.levelDbm)}`)]
    : [nameOf(thing.brokerId), `On ${channelList([...thing.channels, ...thing.held ?? []])}`]);
  const siteLink = (site) => link(roundPath(round), site, { site });

  return h(
    Fragment,
    figures([
      [`Over ${level(thresholdDbm)}`, percent(report.shareOver), `${whole(pointsOver)} of ${count(report.points, 'point')}${report.points < allPoints ? `, a sample of ${whole(allPoints)}` : ''}`],
      [isBroker ? 'Your winners affected' : 'Winners affected', whole(report.sitesOver), 'with a point over it'],
      ['Worst point', points[0] ? level(points[0].levelDbm) : 'None', points[0] ? `at ${points[0].site}` : 'No rival is near on any channel'],
    ]),
    h(
      'div.explorer',
      h(SiteMap, {
        market: { ...market, siteLimits: undefined },
        round,
        sites,
        related,
        describe,
        selected: chosen,
        onSelect: setChosen,
        focus: (thing) => !point || thing === point || related.has(thing.id),
        fitKey: point,
        caption: joined('Red: over the threshold', 'green: under it'),
      }),
      card(
        null,
        h(Title, { level: 'h2', text: 'The worst points' }, button('Threshold', askThreshold, 'small'), h(Action, { kind: 'small', run: saveAll }, 'All (GeoJSON)')),
        h('small', `The signals of all rivals on a channel, summed at the corners of ${isBroker ? 'your winners’' : 'each winner’s'} service contours.`,
          !isBroker && pointsOver > 0 && ' If too many are over, lower “Interference from” under Settings.'),
        notes([...report.notes, report.settingsChanged && 'The market has other propagation settings now. These levels follow the round’s own.'].filter(Boolean)),
        points.length > 0 && h(Table, {
          rows: points,
          noun: 'point',
          pageSize: 10,
          current: chosen,
          columns: [
            { title: 'Point', show: ({ id }) => button(id, () => setChosen(id), 'quiet link'), class: 'rank' },
            { title: 'Site', value: (each) => each.site, show: (each) => siteLink(each.site) },
            { title: 'Ch', value: (each) => each.channel, numeric: true, class: 'rank' },
            { title: 'Level', value: (each) => each.levelDbm, show: (each) => badge(each.tone === 'over' ? 'failed' : 'won', level(each.levelDbm)), numeric: true },
            { title: 'Mostly from', value: (each) => each.strongest[0].site, show: (each) => siteLink(each.strongest[0].site), minor: true },
          ],
        }),
        pointsOver > MOST_POINTS && h('small', `These are the worst ${MOST_POINTS}. The download has all.`),
      ),
    ),
  );
}
