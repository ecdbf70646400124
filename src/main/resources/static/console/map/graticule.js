// Lines of latitude and longitude, or of x and y, which place a map that has no tiles.

import { roundStep } from '../parts/chart.js';
import { mercatorX, mercatorY } from './layout.js';

const PIXELS_BETWEEN = 100;

export const wrapped = (lon) => lon - 360 * Math.round(lon / 360);

const degrees = (value, digits, [positive, negative]) => `${Math.abs(value).toFixed(digits)}°${value < 0 ? negative : positive}`;

export function coordinates({ lat, lng }, planar) {
  return planar ? `x ${lng.toFixed(0)} m, y ${lat.toFixed(0)} m` : `${degrees(lat, 5, 'NS')} ${degrees(wrapped(lng), 5, 'EW')}`;
}

/** The frame reaches past the map's edges by its margin, and the labels keep inside them. */
export function paintGraticule(pen, { scale, left, top, width, height, margin, bounds }, planar) {
  const size = (PIXELS_BETWEEN * (bounds.getEast() - bounds.getWest())) / width;
  const step = !planar && size > 20 ? 30 * Math.max(1, Math.floor(size / 30)) : roundStep(size);
  const digits = Math.max(0, -Math.floor(Math.log10(step)));
  const label = (value, letters) => (planar ? `${value.toLocaleString('en')} m` : degrees(wrapped(value), digits, letters));
  const between = (from, to) => Array.from({ length: Math.ceil((to - from) / step) + 1 }, (_, index) => (Math.ceil(from / step) + index) * step);

  pen.font = '10px system-ui, sans-serif';
  pen.textAlign = 'left';
  for (const value of between(bounds.getWest(), bounds.getEast())) {
    const x = Math.round((planar ? value : mercatorX(value)) * scale - left);
    pen.fillStyle = '#16213a17';
    pen.fillRect(x, 0, 1, height);
    pen.fillStyle = '#5d6b84';
    pen.fillText(label(value, 'EW'), x + 4, margin.y + 13);
  }
  for (const value of between(bounds.getSouth(), bounds.getNorth()).filter((each) => planar || Math.abs(each) < 85)) {
    const y = Math.round((planar ? -value : mercatorY(value)) * scale - top);
    pen.fillStyle = '#16213a17';
    pen.fillRect(0, y, width, 1);
    pen.fillStyle = '#5d6b84';
    if (y > margin.y + 30 && y < height - margin.y - 30) {
      pen.fillText(label(value, 'NS'), margin.x + 4, y - 4);
    }
  }
}
