// The map's pan, zoom and hover.

import { channelColours } from './channels.js';
import { element, fill, styled } from './elements.js';
import { paint } from './painting.js';
import { project } from './projection.js';
import { count, distance, whole } from './words.js';

const HOVER_PIXELS = 14;
// With more sites, a gesture moves the last picture, and the map is drawn anew once it ends.
const MOST_SITES_DRAWN_LIVE = 2000;
// So many vertices of an area take about as long to draw as one mast.
const VERTICES_PER_SITE = 20;

function holds({ box: [[west, north], [east, south]], rings: [outer, ...holes] }, point) {
  const [x, y] = point;
  return x >= west && x <= east && y >= north && y <= south
    && d3.polygonContains(outer, point) && !holes.some((hole) => d3.polygonContains(hole, point));
}

export class SiteMap {
  #layout = project([], []);
  #places = d3.quadtree();
  #areas = [];
  #effort = 0;
  #view = d3.zoomIdentity;
  #picture = document.createElement('canvas');
  #pictureView = d3.zoomIdentity;
  #market = null;
  #channel = null;
  #fitted = false;

  constructor(frame, brokerNames) {
    this.brokerNames = brokerNames;
    this.canvas = frame.querySelector('canvas');
    this.caption = frame.querySelector('.caption');
    this.tooltip = frame.querySelector('.tooltip');
    this.zoom = d3.zoom().scaleExtent([1e-7, 1e3])
      .on('zoom', ({ transform }) => this.#move(transform))
      .on('end', () => this.#pictureView !== this.#view && this.#draw());
    this.surface = d3.select(this.canvas).call(this.zoom)
      .on('pointermove', (event) => this.#hover(d3.pointer(event)))
      .on('pointerleave', () => { this.tooltip.hidden = true; });
    for (const button of frame.querySelectorAll('[data-zoom]')) {
      const step = button.dataset.zoom;
      button.onclick = () => (step === 'fit' ? this.#fit() : this.surface.call(this.zoom.scaleBy, Number(step)));
    }
    new ResizeObserver(() => (this.#fitted ? this.#fit() : this.#draw())).observe(frame);
  }

  showLoading() {
    this.#replace(project([], []));
    fill(this.caption, 'Loading…');
  }

  // The view stays where it is from one round of a market to the next.
  show(market, features, zones) {
    const sameMarket = market === this.#market;
    this.#market = market;
    this.#replace(project(features, zones));
    if (!sameMarket || this.#fitted) {
      this.#fit();
    }
    const unplaced = features.length - this.#layout.placed;
    fill(this.caption, [
      count(features.length, 'site'),
      unplaced > 0 && `${whole(unplaced)} without a position`,
      zones.length > 0 && count(zones.length, 'protection zone'),
      'grey sites hold no channel',
    ].filter(Boolean).join(' · '));
  }

  highlight(channel) {
    this.#channel = channel;
    this.#draw();
  }

  #replace(layout) {
    this.#layout = layout;
    this.#places = d3.quadtree(layout.sites, (site) => site.x, (site) => site.y);
    this.#areas = layout.sites.filter((site) => site.rings);
    this.#effort = d3.sum(layout.sites, ({ rings }) => (rings ? d3.sum(rings, (ring) => ring.length) / VERTICES_PER_SITE : 1));
    this.highlight(null);
  }

  #fit() {
    const corners = this.#layout.sites.flatMap(({ box: [[west, north], [east, south]], radius }) => (
      [[west - radius, north - radius], [east + radius, south + radius]]));
    if (corners.length > 0) {
      const [[west, east], [north, south]] = [0, 1].map((axis) => d3.extent(corners, (corner) => corner[axis]));
      const { clientWidth: width, clientHeight: height } = this.canvas;
      const scale = 0.94 * Math.min(width / (east - west || 100), height / (south - north || 100));
      this.surface.call(this.zoom.transform, d3.zoomIdentity
        .translate(width / 2, height / 2).scale(scale).translate(-(west + east) / 2, -(north + south) / 2));
      this.#fitted = true;
    }
  }

  #move(view) {
    this.#view = view;
    this.#fitted = false;
    this.tooltip.hidden = true;
    if (this.#effort > MOST_SITES_DRAWN_LIVE) {
      this.#present();
    } else {
      this.#draw();
    }
  }

  #draw() {
    const { clientWidth: width, clientHeight: height } = this.canvas;
    for (const surface of [this.canvas, this.#picture]) {
      surface.width = Math.max(1, width * devicePixelRatio);
      surface.height = Math.max(1, height * devicePixelRatio);
    }
    this.#pictureView = this.#view;
    if (this.#layout.sites.length > 0) {
      const pen = this.#picture.getContext('2d');
      pen.scale(devicePixelRatio, devicePixelRatio);
      paint(pen, this.#layout, { view: this.#view, width, height, colours: channelColours(this.#market), channel: this.#channel });
      this.#present();
    }
  }

  #present() {
    const { width, height } = this.canvas;
    const growth = this.#view.k / this.#pictureView.k;
    const [left, top] = this.#view.apply(this.#pictureView.invert([0, 0]));
    const pen = this.canvas.getContext('2d');
    pen.clearRect(0, 0, width, height);
    pen.drawImage(this.#picture, left * devicePixelRatio, top * devicePixelRatio, width * growth, height * growth);
  }

  #hover([left, top]) {
    const point = this.#view.invert([left, top]);
    const near = this.#places.find(...point, HOVER_PIXELS / this.#view.k);
    // A mast goes before the area that it stands in, and an area too small to point into counts by its middle.
    const site = near && !near.rings ? near : this.#areas.findLast((area) => holds(area, point)) ?? near;
    this.tooltip.hidden = !site;
    if (site) {
      fill(this.tooltip, this.#describe(site.properties));
      styled(this.tooltip, {
        left: `${Math.min(left + 14, this.canvas.clientWidth - this.tooltip.offsetWidth - 4)}px`,
        top: `${Math.min(top + 14, this.canvas.clientHeight - this.tooltip.offsetHeight - 4)}px`,
      });
    }
  }

  #describe({ site, brokerId, rangeMeters, pointRangesMeters, channels, held, barred, value, payment }) {
    const lines = [
      this.brokerNames.get(brokerId),
      pointRangesMeters
        ? `${count(pointRangesMeters.length, 'mast')}, range up to ${distance(d3.max(pointRangesMeters))}`
        : rangeMeters !== undefined && `Range ${distance(rangeMeters)}`,
      channels.length > 0 && `Won ${channels.join(', ')}`,
      held && `Holds a lease on ${held.join(', ')}`,
      barred?.length > 0 && `Barred from ${barred.join(', ')}`,
      value !== undefined && `Value ${whole(value)}, pays ${whole(payment)}`,
    ];
    return [element('b', site), ...lines.filter(Boolean).map((line) => element('p', line))];
  }
}
