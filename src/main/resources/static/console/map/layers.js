// Leaflet's layers: one canvas for all sites, and the background.

const MARGIN = 0.2;
// If a frame takes longer, a gesture moves the last picture, and the map is drawn anew once it ends.
const LIVE_MILLISECONDS = 10;

/** new CanvasLayer(draw), which calls draw(pen, frame). */
export const CanvasLayer = L.Layer.extend({
  initialize(draw) {
    this.draw = draw;
    this.canvas = L.DomUtil.create('canvas', 'leaflet-zoom-animated');
  },

  onAdd(map) {
    this.map = map;
    this.getPane().append(this.canvas);
  },

  onRemove() {
    cancelAnimationFrame(this.request);
    this.canvas.remove();
  },

  getEvents() {
    return {
      moveend: this.redraw,
      drag: () => this.milliseconds < LIVE_MILLISECONDS && this.redraw(),
      zoom: () => this.follow(this.map.getCenter(), this.map.getZoom()),
      zoomanim: ({ center, zoom }) => this.follow(center, zoom),
    };
  },

  follow(center, zoom) {
    if (this.drawn) {
      const { map } = this;
      const growth = 2 ** (zoom - this.drawn.zoom);
      const origin = map.project(center, zoom).subtract(map.getSize().divideBy(2)).subtract(map.containerPointToLayerPoint([0, 0]));
      L.DomUtil.setTransform(this.canvas, this.drawn.corner.multiplyBy(growth).subtract(origin), growth);
    }
  },

  redraw() {
    cancelAnimationFrame(this.request);
    this.request = requestAnimationFrame(() => this.drawNow());
  },

  drawNow() {
    const { map, canvas } = this;
    const started = performance.now();
    const margin = map.getSize().multiplyBy(MARGIN).round();
    const size = map.getSize().add(margin.multiplyBy(2));
    if (size.x === 0) {
      return;
    }
    const position = map.containerPointToLayerPoint([-margin.x, -margin.y]).round();
    const corner = position.add(map.getPixelOrigin());
    this.drawn = { corner, zoom: map.getZoom() };
    L.DomUtil.setPosition(canvas, position);
    Object.assign(canvas, { width: size.x * devicePixelRatio, height: size.y * devicePixelRatio });
    Object.assign(canvas.style, { width: `${size.x}px`, height: `${size.y}px` });
    const pen = canvas.getContext('2d');
    pen.scale(devicePixelRatio, devicePixelRatio);
    const bounds = L.latLngBounds(map.unproject(corner), map.unproject(corner.add(size)));
    this.draw(pen, { scale: 2 ** map.getZoom(), left: corner.x, top: corner.y, width: size.x, height: size.y, margin, bounds });
    this.milliseconds = performance.now() - started;
    performance.clearMeasures('map-frame');
    performance.measure('map-frame', { start: started });
  },
});

/** Leaflet's own tile layer cancels a tile with a data: URL, which the page's policy forbids. */
export const Tiles = L.GridLayer.extend({
  createTile({ x, y, z }, done) {
    const tile = Object.assign(new Image(), { alt: '', referrerPolicy: 'origin' });
    tile.onload = () => done(null, tile);
    tile.onerror = () => done(new Error('No tile'), tile);
    tile.src = L.Util.template(this.options.url, { x, y, z, s: 'abc'[Math.abs(x + y) % 3] });
    return tile;
  },
});
