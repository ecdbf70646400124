// Draws one frame. A point of the layout lands at x * scale - left, y * scale - top.

import { channelList } from '../core/words.js';
import { groundsOf, sitesOn } from './grounds.js';

const COLOURS = { rival: '#8793a8', own: '#27406e', pending: '#a15c00', draft: '#2458d3' };
const SPOTS = { under: '#11663b', over: '#dc2626', asked: '#16213a' };
const [INK, ZONE, INTERFERENCE] = ['#16213a', '#c2410c', '#a21caf'];
const TURN = 2 * Math.PI;
// Below this size in pixels a range cannot be made out, and a square is far cheaper to draw than a circle.
const SMALLEST_RANGE = 3;
const MOST_RANGES = 3000;
const MOST_LABELLED = 1500;
const MOST_NAMED = 60;
// A network's contours lie many deep, so each is paler than an area.
const CONTOUR_SHADE = 0.7;

/** A site has onAir, its channels, and a tone from COLOURS for when it has none. A point that is no site has a tone from SPOTS. */
export function paint(pen, frame, { layout, contours, hiddenContours, colours, channel, selected, related, filled }) {
  const { scale, left, top, width, height } = frame;
  const [west, north, east, south] = [(left - 8) / scale, (top - 8) / scale, (left + width + 8) / scale, (top + height + 8) / scale];
  const inView = (mark) => mark.east + mark.radius > west && mark.west - mark.radius < east
    && mark.south + mark.radius > north && mark.north - mark.radius < south;
  const shown = (channels = []) => (channel === null ? channels : channels.filter((each) => each === channel));
  const visible = layout.grounds.filter(inView);
  const marksOfSites = (isWanted) => layout.marks.filter((mark) => isWanted(mark) && inView(mark));
  const zones = layout.zones.filter((zone) => inView(zone) && (!zone.of.channels || shown(zone.of.channels).length > 0));

  const crowded = visible.length > MOST_RANGES;
  const dot = crowded ? 2 : 5;
  const taken = new Uint8Array(crowded ? Math.ceil(width) * Math.ceil(height) : 0);
  const dots = new Map();
  const lit = visible.filter((mark) => shown(mark.of.onAir).length > 0);
  const idle = visible.filter((mark) => shown(mark.of.onAir).length === 0 && !SPOTS[mark.of.tone]);
  const outlinesOf = (site, kind) => (hiddenContours.includes(kind) ? [] : contours.get(site).filter((outline) => outline.kind === kind));
  // Those on the air come last, and so lie on top.
  const served = groundsOf([...contours.keys()].flatMap((site) => outlinesOf(site, 'service')));
  for (const outline of served.sort((a, b) => Math.sign(shown(a.of.onAir).length) - Math.sign(shown(b.of.onAir).length))) {
    const inks = shown(outline.of.onAir).map((each) => colours.get(each));
    paintOutline(pen, frame, outline, inks, inks[0] ?? COLOURS[outline.of.tone ?? 'rival']);
  }
  // With a site chosen, those that do not concern it would only be in the way.
  [...contours.keys()].filter((site) => selected === undefined || site.id === selected || related?.has(site.id))
    .forEach((site) => outlinesOf(site, 'interference').forEach((outline) => paintInterference(pen, frame, outline)));
  for (const [layer, marks] of [[1, idle], [2, lit]]) {
    for (const mark of marks) {
      const channels = shown(mark.of.onAir);
      const colour = layer === 2 ? colours.get(channels[0]) : COLOURS[mark.of.tone ?? 'rival'];
      const x = mark.x * scale - left;
      const y = mark.y * scale - top;
      const size = Math.max(mark.radius, mark.east - mark.west, mark.south - mark.north) * scale;
      if (size >= (crowded && !mark.paths ? 8 * SMALLEST_RANGE : SMALLEST_RANGE) && !sitesOn(mark).every((site) => contours.has(site))) {
        (mark.paths ? paintOutline : paintRange)(pen, frame, mark, channels.map((each) => colours.get(each)), colour);
      }
      // In a crowd most dots would only cover one another.
      const pixel = Math.floor(y) * Math.ceil(width) + Math.floor(x);
      if ((!mark.solid || size < (mark.of.isLot ? 1 : 4) * SMALLEST_RANGE) && taken[pixel] !== layer) {
        taken[pixel] = layer;
        (dots.get(colour) ?? dots.set(colour, []).get(colour)).push(x, y);
      }
    }
  }
  pen.globalAlpha = 1;
  pen.setLineDash([]);
  for (const [colour, places] of dots) {
    pen.fillStyle = colour;
    for (let i = 0; i < places.length; i += 2) {
      pen.fillRect(Math.round(places[i] - dot / 2), Math.round(places[i + 1] - dot / 2), dot, dot);
    }
  }

  visible.filter(({ of }) => SPOTS[of.tone]).reverse().forEach((mark) => paintSpot(pen, frame, mark));
  if (filled) {
    marksOfSites(({ of }) => filled.has(of.id)).forEach((mark) => trace(pen, frame, mark, COLOURS[mark.of.tone === 'own' ? 'own' : 'draft'], 0.55, []));
  }
  zones.forEach((zone) => paintZone(pen, frame, zone));
  // The channels are written out so that colour is not the only sign of one.
  label(pen, frame, lit.length <= MOST_LABELLED ? lit : [], ({ onAir }) => channelList(shown(onAir)), visible.length <= MOST_NAMED && idle);
  zones.forEach((zone) => labelZone(pen, frame, zone));
  if (selected !== undefined) {
    const edgesOf = (isWanted) => [...new Set(marksOfSites(isWanted).flatMap((mark) => (contours.has(mark.of) ? outlinesOf(mark.of, 'service') : mark)))];
    edgesOf((mark) => related?.has(mark.of.id)).forEach((mark) => ring(pen, frame, mark, 1.2));
    edgesOf((mark) => mark.of.id === selected).forEach((mark) => ring(pen, frame, mark, 3));
  }
}

const at = ({ scale, left, top }, x, y) => [x * scale - left, y * scale - top];
const dashOf = ({ of }) => (of.tone === 'pending' ? [4, 3] : []);

// A site on several channels is cut into a wedge for each.
function paintRange(pen, frame, mark, colours, edge) {
  const [x, y] = at(frame, mark.x, mark.y);
  const radius = mark.radius * frame.scale;
  const fills = colours.length === 0 && mark.of.tone && mark.of.tone !== 'rival' ? [edge] : colours;
  pen.globalAlpha = colours.length > 0 ? 0.38 : 0.1;
  fills.forEach((colour, index) => {
    pen.fillStyle = colour;
    pen.beginPath();
    pen.moveTo(x, y);
    pen.arc(x, y, radius, (TURN * index) / fills.length, (TURN * (index + 1)) / fills.length);
    pen.fill();
  });
  Object.assign(pen, { globalAlpha: fills.length > 0 ? 0.85 : 0.55, strokeStyle: edge, lineWidth: 1 });
  pen.setLineDash(dashOf(mark));
  pen.beginPath();
  pen.arc(x, y, radius, 0, TURN);
  pen.stroke();
}

function outlineOf(frame, mark) {
  const outline = new Path2D();
  for (const path of mark.paths ?? [[[mark.x, mark.y]]]) {
    let last = at(frame, ...path[0]);
    outline.moveTo(...last);
    // The nudge gives a lone point a length, without which it would not be stroked.
    outline.lineTo(last[0] + 0.01, last[1]);
    for (const point of path) {
      const next = at(frame, ...point);
      // A county has far more vertices than pixels.
      if (Math.abs(next[0] - last[0]) + Math.abs(next[1] - last[1]) > 1) {
        outline.lineTo(...next);
        last = next;
      }
    }
    if (mark.solid) {
      outline.closePath();
    }
  }
  return outline;
}

// An area on several channels is cut into a stripe for each. Its range is a paler band round it.
function paintOutline(pen, frame, mark, colours, edge) {
  let ink = edge;
  if (colours.length > 1) {
    ink = pen.createLinearGradient(...at(frame, mark.west, mark.north), ...at(frame, mark.east, mark.south));
    colours.forEach((colour, index) => {
      ink.addColorStop(index / colours.length, colour);
      ink.addColorStop((index + 1) / colours.length, colour);
    });
  }
  trace(pen, frame, mark, ink, (colours.length > 0 ? 0.4 : 0.12) * (mark.kind ? CONTOUR_SHADE : 1), dashOf(mark));
}

function paintInterference(pen, frame, outline) {
  pen.save();
  Object.assign(pen, { strokeStyle: INTERFERENCE, lineCap: 'round', lineWidth: 1.6, globalAlpha: 0.85 });
  pen.setLineDash([0.5, 3.5]);
  pen.stroke(outlineOf(frame, outline));
  pen.restore();
}

function paintSpot(pen, frame, mark) {
  Object.assign(pen, { fillStyle: SPOTS[mark.of.tone], strokeStyle: 'white', lineWidth: 1 });
  pen.beginPath();
  // So that colour is not the only sign.
  pen.arc(...at(frame, mark.x, mark.y), mark.of.tone === 'under' ? 3.5 : 5.5, 0, TURN);
  pen.fill();
  pen.stroke();
}

function paintZone(pen, frame, zone) {
  trace(pen, frame, zone, zone.of.channels ? ZONE : INK, zone.of.channels ? 0.1 : 0, [7, 4]);
}

function trace(pen, frame, mark, ink, shade, dash) {
  const outline = outlineOf(frame, mark);
  pen.save();
  pen.setLineDash([]);
  Object.assign(pen, { fillStyle: ink, strokeStyle: ink, lineCap: 'round', lineJoin: 'round', globalAlpha: shade });
  if (mark.solid) {
    pen.fill(outline, 'evenodd');
  }
  if (mark.radius * frame.scale >= 1) {
    Object.assign(pen, { globalAlpha: 0.14, lineWidth: 2 * mark.radius * frame.scale });
    pen.stroke(outline);
  }
  // Lots lie edge to edge by the thousand, and thick borders would leave nothing between them.
  const border = mark.of.isLot ? 0.6 : 1.5;
  Object.assign(pen, { globalAlpha: 0.9, lineWidth: mark.paths ? border : 6 });
  pen.setLineDash(dash);
  pen.stroke(outline);
  pen.restore();
}

// Wherever there is room. Names are written if idle is given. The line under a ground's channels is kept for its own name,
// since any other would read as their holder's.
function label(pen, frame, lit, channelsOf, idle) {
  const boxes = [];
  const height = idle ? 32 : 17;
  Object.assign(pen, { textAlign: 'center', lineJoin: 'round', lineWidth: 3, strokeStyle: '#ffffffd9', fillStyle: INK });
  function write(mark, text, down) {
    const [x, y] = at(frame, mark.x, mark.y);
    const half = 3.2 * text.length + 6;
    const fits = !boxes.some((box) => box.mark !== mark && Math.abs(box.y - y) < height && Math.abs(box.x - x) < box.half + half);
    if (fits) {
      boxes.push({ mark, x, y, half });
      pen.strokeText(text, x, y + down);
      pen.fillText(text, x, y + down);
    }
    return fits;
  }
  pen.font = '600 10px system-ui, sans-serif';
  const labelled = lit.filter((mark) => write(mark, channelsOf(mark.of), -5));
  pen.font = '400 10px system-ui, sans-serif';
  for (const mark of idle ? [...labelled, ...idle].filter(({ of }) => of.id) : []) {
    const { id, name = id } = mark.of;
    write(mark, name.length > 24 ? `${name.slice(0, 24)}…` : name, 14);
  }
}

function labelZone(pen, frame, { of: { name, channels }, west, east, north, south, radius }) {
  if ((east - west + 2 * radius) * frame.scale > 70) {
    const text = (name.length > 40 ? `${name.slice(0, 40)}…` : name) + (channels ? ` · bars ${channelList(channels)}` : '');
    Object.assign(pen, { font: '600 12px system-ui, sans-serif', textAlign: 'center', fillStyle: channels ? ZONE : INK });
    const width = pen.measureText(text).width + 14;
    const [middle, top] = at(frame, (west + east) / 2, north - radius);
    // It keeps inside the map while the zone is on it.
    const within = (value, least, most, slack) => (value < least - slack || value > most + slack ? value : Math.max(least, Math.min(most, value)));
    const x = within(middle, frame.margin.x + width / 2, frame.width - frame.margin.x - width / 2, width / 2);
    const y = within(top, frame.margin.y + 40, Infinity, (south - north + 2 * radius) * frame.scale);
    pen.beginPath();
    pen.roundRect(x - width / 2, y - 22, width, 20, 5);
    pen.fill();
    pen.fillStyle = 'white';
    pen.fillText(text, x, y - 8);
  }
}

function ring(pen, frame, mark, lineWidth) {
  Object.assign(pen, { strokeStyle: INK, lineWidth });
  if (mark.paths) {
    pen.stroke(outlineOf(frame, mark));
  } else {
    pen.beginPath();
    pen.arc(...at(frame, mark.x, mark.y), Math.max(7, mark.radius * frame.scale), 0, TURN);
    pen.stroke();
  }
}
