// The map. Its controls are drawn here, since Leaflet's own are made from markup.

import { h, useEffect, useLayoutEffect, useMemo, useRef, useState } from '../core/dom.js';
import { settings } from '../core/settings.js';
import { count, distance, joined } from '../core/words.js';
import { roundStep } from '../parts/chart.js';
import { channelColours } from './channels.js';
import { contourLegend, useContours } from './contours.js';
import { coordinates, paintGraticule, wrapped } from './graticule.js';
import { nameOfAll } from './grounds.js';
import { CanvasLayer, Tiles } from './layers.js';
import { boundsOf, isPlanar, layOut, sitesAt } from './layout.js';
import { paint } from './painting.js';

const REACH_PIXELS = 14;
const MOST_DESCRIBED = 7;
const NONE = [];
const STEP_PIXELS = 80;
const MOVES = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, -1], ArrowDown: [0, 1] };
const ZOOMS = { '+': 1, '=': 1, '-': -1, _: -1 };

// Leaflet's own keys glide, so the next key would act on a map that has not come to rest under the ring.
function onKey(map, event) {
  const { key } = event;
  if (event.ctrlKey || event.metaKey || event.altKey) {
    return;
  }
  if (key in MOVES) {
    map.panBy(L.point(MOVES[key]).multiplyBy(STEP_PIXELS), { animate: false });
  } else if (key in ZOOMS) {
    map.setZoom(map.getZoom() + ZOOMS[key], { animate: false });
  } else if (key === 'Enter') {
    map.fire('click', { latlng: map.containerPointToLatLng(map.getSize().divideBy(2)) });
  } else {
    return;
  }
  event.preventDefault();
}

/**
 * sites and zones must keep their identity while they are unchanged. The view fits them, or those that focus(site) picks,
 * until the user moves it or fitKey changes. With onPlace({ lat, lon } or { x, y }), a click places a point.
 * filled is a Set of the ids of areas to shade, which can change without the cost of a new layout.
 * With round, the sites' contours are that round's.
 */
export function SiteMap(props) {
  const planar = useMemo(() => isPlanar(props.sites, props.market), [props.sites, props.market]);
  return h(Surface, { ...props, planar, key: planar });
}

function Surface({ market, round, sites, zones = NONE, planar, channel = null, selected, related, filled, describe, onSelect, onPlace, focus, fitKey, caption }) {
  const element = useRef();
  const region = market.siteLimits?.region;
  const layout = useMemo(() => layOut(sites, region ? [...zones, { name: 'Market region', geometry: region }] : zones, planar), [sites, zones, region]);
  const [moves, setMoves] = useState(0);
  const [pointer, setPointer] = useState(null);
  // What Leaflet's handlers need of the latest render.
  const live = useRef({ untouched: true }).current;
  const contours = useContours({ map: live.map, moves, layout, market, round, selected });
  const [hiddenContours, setHiddenContours] = useState(NONE);
  Object.assign(live, { layout, contours: contours.bySite, hiddenContours, channel, selected, related, filled, onSelect, onPlace, focus, colours: channelColours(market.channels) });

  const toLatLngs = (bounds) => L.latLngBounds(bounds.map((corner) => live.map.unproject(corner, 0)));
  // On a phone the buttons and the foot take a large part of the map.
  const margin = () => (live.map.getSize().x < 400 ? 60 : 28);
  const show = (bounds) => live.map.fitBounds(toLatLngs(bounds), { padding: [margin(), margin()], maxZoom: planar ? 1 : 16, animate: false });
  const focused = () => boundsOf([...live.layout.marks, ...live.layout.zones].filter((mark) => live.focus?.(mark.of)));
  function isHardToSee(bounds) {
    const pixels = (bounds[1][0] - bounds[0][0] + bounds[1][1] - bounds[0][1]) * 2 ** live.map.getZoom();
    return (pixels > 0 && pixels < 6) || !live.map.getBounds().intersects(toLatLngs(bounds));
  }
  const sitesUnder = (latlng) => {
    const { x, y } = live.map.project(latlng, 0);
    return sitesAt(live.layout.grounds, live.contours, x, y, REACH_PIXELS / 2 ** live.map.getZoom());
  };
  // Each click on sites that share a ground picks the next of them.
  const nextOf = (stack) => stack[stack.findIndex(({ id }) => id === live.selected) + 1] ?? stack[0];
  const place = ({ lat, lng }) => {
    live.untouched = false;
    live.onPlace(planar ? { x: Math.round(lng), y: Math.round(lat) } : { lat: Number(lat.toFixed(6)), lon: Number(wrapped(lng).toFixed(6)) });
  };
  function fit() {
    const bounds = (!live.onPlace && focused()) || (boundsOf(live.layout.marks) ?? boundsOf(live.layout.zones));
    if (bounds) {
      show(bounds);
    }
    const wanted = live.onPlace && focused();
    if (wanted && isHardToSee(wanted)) {
      show(wanted);
    }
    live.untouched = true;
  }

  useLayoutEffect(() => {
    const map = L.map(element.current, {
      ...(planar ? { crs: L.CRS.Simple, minZoom: -22, maxZoom: 6 } : { minZoom: 0, maxZoom: 21 }),
      zoomControl: false,
      attributionControl: false,
      doubleClickZoom: !onPlace,
      keyboard: false,
      trackResize: false,
      zoomSnap: 0.25,
    }).setView([planar ? 0 : 25, 0], 1.5);
    if (settings.tileUrl && !planar) {
      new Tiles({ url: settings.tileUrl, maxNativeZoom: 19 }).addTo(map);
    }
    live.map = map;
    live.layer = new CanvasLayer((pen, frame) => {
      paintGraticule(pen, frame, planar);
      paint(pen, frame, live);
    }).addTo(map);
    map.on({
      movestart: () => setPointer(null),
      moveend: () => setMoves((last) => last + 1),
      mouseout: () => setPointer(null),
      mousemove: ({ latlng, containerPoint, originalEvent }) => !originalEvent.buttons && setPointer({ latlng, at: containerPoint, sites: sitesUnder(latlng) }),
      click: ({ latlng }) => {
        // A finger leaves no mouseout to take the tooltip away.
        setPointer(null);
        return live.onPlace ? place(latlng) : live.onSelect?.(nextOf(sitesUnder(latlng))?.id);
      },
      keydown: ({ originalEvent }) => onKey(map, originalEvent),
    });
    ['pointerdown', 'wheel', 'keydown'].forEach((type) => element.current.addEventListener(type, () => { live.untouched = false; }, { passive: true, capture: true }));
    const resizes = new ResizeObserver(() => {
      map.invalidateSize({ animate: false });
      if (live.untouched && map.getSize().x > 0) {
        fit();
      }
    });
    resizes.observe(element.current);
    return () => {
      resizes.disconnect();
      // Leaflet finishes a zoom on a timer, and fails if the map is gone by then.
      map.off().removeLayer(live.layer);
      setTimeout(() => map.remove(), 300);
    };
  }, []);

  useEffect(fit, [fitKey]);
  useEffect(() => {
    const wanted = focused();
    if (live.untouched) {
      fit();
    } else if (wanted && isHardToSee(wanted)) {
      show(wanted);
    }
  }, [layout]);
  useEffect(() => {
    const bounds = selected !== undefined && boundsOf(layout.marks.filter((mark) => mark.of.id === selected));
    if (bounds && isHardToSee(bounds)) {
      live.map.fitBounds(toLatLngs(bounds).pad(3), { maxZoom: planar ? 0 : 15, animate: false });
      live.untouched = false;
    }
  }, [selected]);
  useEffect(() => live.layer.redraw(), [layout, contours.bySite, hiddenContours, channel, selected, related, filled]);

  const zoom = (steps) => {
    live.untouched = false;
    live.map.setZoom(live.map.getZoom() + steps);
  };
  const control = (label, text, onClick) => h('button', { type: 'button', 'aria-label': label, title: label, onClick }, text);
  return h(
    'div.map',
    { class: [onPlace && 'placing', pointer?.sites.length > 0 && onSelect && 'pointing'].filter(Boolean).join(' ') },
    h('div', { ref: element, tabIndex: 0, role: 'application', 'aria-label': `Map. Arrows move it, plus and minus zoom, and Enter ${onPlace ? 'places a point at' : 'picks the site in'} the middle.` }),
    h('span.crosshair'),
    h('div.zoom', control('Zoom in', '+', () => zoom(1)), control('Zoom out', '−', () => zoom(-1)), control('Show everything', 'Fit', fit)),
    h(
      'div.map-foot',
      live.map && scaleBar(live.map, layout),
      h('span.caption', caption),
      contourLegend(contours, hiddenContours, setHiddenContours),
      live.map && h('span.coordinates', coordinates(pointer?.latlng ?? live.map.getCenter(), planar)),
      settings.tileUrl && settings.tileAttribution && !planar && h('span.attribution', settings.tileAttribution),
    ),
    pointer?.sites.length > 0 && describe && tooltip(pointer, live.map.getSize(), describe),
  );
}

function scaleBar(map, { plane }) {
  const pixelsPerMeter = plane.stretch(map.project(map.getCenter(), 0).y) * 2 ** map.getZoom();
  const meters = roundStep(50 / pixelsPerMeter);
  return h('span.scale', { style: { width: `${meters * pixelsPerMeter}px` } }, distance(meters));
}

function tooltip({ at, sites }, size, describe) {
  const style = {
    ...(at.x < size.x / 2 ? { left: `${at.x + 14}px` } : { right: `${size.x - at.x + 14}px` }),
    ...(at.y < size.y / 2 ? { top: `${at.y + 14}px` } : { bottom: `${size.y - at.y + 14}px` }),
  };
  const nameOf = (site) => site.name ?? site.id;
  const [title, lines] = sites.length === 1 ? [nameOf(sites[0]), describe(sites[0])] : [nameOfAll(sites), [
    ...sites.slice(0, MOST_DESCRIBED).map((site) => `${nameOf(site)}: ${joined(...describe(site))}`),
    sites.length > MOST_DESCRIBED && `And ${count(sites.length - MOST_DESCRIBED, 'more site')}`,
  ]];
  return h('div.tooltip', { style }, h('b', title), lines.filter(Boolean).map((line) => h('p', line)));
}
