// Draws one frame of the map. "view" is a d3 zoom transform from the plane to pixels.

import { distance } from './words.js';

const IDLE = '#8f9bb0';
const INK = '#16213a';
const ZONE = '#c2410c';
const TURN = 2 * Math.PI;
// Below this radius in pixels a range cannot be made out, and a square is far cheaper to draw than a circle.
const SMALLEST_RANGE = 3;
const CROWD = 10000;

export function paint(pen, { sites, zones, stretch }, { view, width, height, colours, channel }) {
  const shown = (channels) => (channel === null ? channels : channels.filter((each) => each === channel));
  const relevant = zones.filter((zone) => shown(zone.channels).length > 0);
  const visible = sites.filter(({ box, radius }) => {
    const reach = radius * view.k + 4;
    const [[left, top], [right, bottom]] = box.map((corner) => view.apply(corner));
    return right > -reach && bottom > -reach && left < width + reach && top < height + reach;
  });

  const dot = visible.length > CROWD ? 1.5 : 3;
  visible.filter((site) => shown(site.onAir).length === 0).forEach((site) => paintSite(pen, site, [], view, dot));
  for (const site of visible) {
    const onAir = shown(site.onAir);
    if (onAir.length > 0) {
      paintSite(pen, site, onAir.map((each) => colours.get(each)), view, dot);
    }
  }
  relevant.forEach((zone) => paintZone(pen, zone, view));
  pen.font = '600 12px system-ui, sans-serif';
  relevant.forEach((zone) => labelZone(pen, zone, view));
  paintScale(pen, stretch(view.invertY(height / 2)) * view.k, height);
}

// A site on several channels is cut into a wedge for each.
function paintSite(pen, site, colours, view, dot) {
  if (site.rings && Math.hypot(site.box[1][0] - site.box[0][0], site.box[1][1] - site.box[0][1]) * view.k >= SMALLEST_RANGE) {
    paintArea(pen, site, colours, view);
    return;
  }
  const [x, y] = view.apply([site.x, site.y]);
  const radius = site.radius * view.k;
  const main = colours[0] ?? IDLE;
  pen.lineWidth = 1;
  if (radius >= SMALLEST_RANGE) {
    pen.globalAlpha = 0.45;
    colours.forEach((colour, index) => {
      pen.fillStyle = colour;
      pen.beginPath();
      pen.moveTo(x, y);
      pen.arc(x, y, radius, (TURN * index) / colours.length, (TURN * (index + 1)) / colours.length);
      pen.fill();
    });
    pen.globalAlpha = colours.length > 0 ? 0.9 : 0.5;
    pen.strokeStyle = main;
    pen.beginPath();
    pen.arc(x, y, radius, 0, TURN);
    pen.stroke();
  }
  pen.globalAlpha = 1;
  if (site.receiver) {
    pen.strokeStyle = main;
    pen.beginPath();
    pen.moveTo(x, y);
    pen.lineTo(...view.apply(site.receiver));
    pen.stroke();
  }
  pen.fillStyle = main;
  pen.fillRect(x - dot / 2, y - dot / 2, dot, dot);
}

// An area on several channels is cut into a stripe for each. Its range is a paler band round it.
function paintArea(pen, { rings, box, radius }, colours, view) {
  const outline = new Path2D();
  for (const ring of rings) {
    let last = view.apply(ring[0]);
    outline.moveTo(...last);
    for (const point of ring) {
      const next = view.apply(point);
      // A county has far more vertices than pixels.
      if (Math.abs(next[0] - last[0]) + Math.abs(next[1] - last[1]) > 1) {
        outline.lineTo(...next);
        last = next;
      }
    }
    outline.closePath();
  }
  const [[left, top], [right, bottom]] = box.map((corner) => view.apply(corner));
  const stripes = pen.createLinearGradient(left, top, right, bottom);
  (colours.length > 0 ? colours : [IDLE]).forEach((colour, index, all) => {
    stripes.addColorStop(index / all.length, colour);
    stripes.addColorStop((index + 1) / all.length, colour);
  });
  pen.save();
  Object.assign(pen, { fillStyle: stripes, strokeStyle: stripes, lineJoin: 'round', globalAlpha: colours.length > 0 ? 0.45 : 0.12 });
  pen.fill(outline, 'evenodd');
  if (radius * view.k >= 1) {
    Object.assign(pen, { globalAlpha: 0.15, lineWidth: 2 * radius * view.k });
    pen.stroke(outline);
  }
  Object.assign(pen, { globalAlpha: 0.9, lineWidth: 1 });
  pen.stroke(outline);
  pen.restore();
}

function paintZone(pen, { paths, solid, radius }, view) {
  pen.beginPath();
  for (const path of paths) {
    pen.moveTo(...view.apply(path[0]));
    // The nudge gives a lone point a length, without which it would not be stroked.
    path.forEach(([x, y]) => pen.lineTo(view.applyX(x) + 0.01, view.applyY(y)));
  }
  pen.save();
  Object.assign(pen, { fillStyle: ZONE, strokeStyle: ZONE, lineCap: 'round', lineJoin: 'round', globalAlpha: 0.09 });
  if (solid) {
    pen.fill('evenodd');
  }
  if (radius > 0) {
    pen.lineWidth = 2 * radius * view.k;
    pen.stroke();
  }
  Object.assign(pen, { globalAlpha: 0.9, lineWidth: solid ? 1.5 : 4 });
  pen.setLineDash(solid ? [6, 4] : []);
  pen.stroke();
  pen.restore();
}

function labelZone(pen, { name, channels, paths, radius }, view) {
  const [west, east] = d3.extent(paths[0], ([x]) => x);
  if ((east - west + 2 * radius) * view.k > 70) {
    const text = `${name} · bars ${channels.length > 6 ? `${channels.length} channels` : channels.join(', ')}`;
    const [x, y] = view.apply([(west + east) / 2, d3.min(paths[0], ([, top]) => top) - radius]);
    const width = pen.measureText(text).width + 14;
    pen.fillStyle = ZONE;
    pen.beginPath();
    pen.roundRect(x - width / 2, y - 22, width, 20, 5);
    pen.fill();
    Object.assign(pen, { textAlign: 'center', fillStyle: 'white' });
    pen.fillText(text, x, y - 8);
  }
}

function paintScale(pen, pixelsPerMeter, height) {
  const meters = d3.tickStep(0, 80 / pixelsPerMeter, 1);
  Object.assign(pen, { fillStyle: INK, textAlign: 'left', font: '11px system-ui, sans-serif' });
  pen.fillRect(14, height - 14, meters * pixelsPerMeter, 2);
  pen.fillText(distance(meters), 14, height - 19);
}
