// The settings from which contours are worked out, and the limits on transmitters: their fields, and how they are read.

import { Fault } from '../core/api.js';
import { h, useMemo } from '../core/dom.js';
import { Mistake, integer, number, polygon, quantity, quantityText } from '../core/parse.js';
import { count, distance, joined } from '../core/words.js';
import { cornersField, cornersOf, isDraft, sketchOf, withCorner } from '../map/drawing.js';
import { SiteMap } from '../map/map.js';
import { field, more, numberField, row } from '../parts/form.js';
import { DropZone } from '../parts/upload.js';

const DEFAULTS = { serviceDbm: -96, interferenceDbm: -86, receiverHeightMeters: 1.5, indoorLossDb: 15, maxRangeMeters: 40000, builtUp: false };
const PARSERS = { frequencyMHz: quantity, serviceDbm: number, interferenceDbm: number, receiverHeightMeters: quantity, indoorLossDb: number, maxRangeMeters: quantity };
const BUILT_UP = 'propagation.builtUp';
const GROUNDS = [['nowhere', 'Nowhere: open country'], ['everywhere', 'Everywhere'], ['drawn', 'Within an area that I draw'], ['file', 'Within the areas of a file']];
const NO_MARKET = { channels: [] };
const NO_BACKDROP = { sites: [], zones: [] };

export const builtUpArea = (market) => (market.propagation?.builtUp?.type ? market.propagation.builtUp : undefined);

export function propagationValues(propagation) {
  const { builtUp, ...numbers } = { ...DEFAULTS, ...propagation };
  const corners = builtUp.type && cornersOf(builtUp);
  return {
    ...Object.fromEntries(Object.entries(numbers).map(([name, value]) => [`propagation.${name}`, quantityText(value)])),
    [BUILT_UP]: builtUp.type ? (corners ? 'drawn' : 'file') : builtUp ? 'everywhere' : 'nowhere',
    builtUpCorners: corners,
  };
}

// Until another file is chosen, the market's own area counts.
const fileArea = (values, market) => values.builtUpFile?.area ?? builtUpArea(market);

export function readPropagation(read, values, market = NO_MARKET) {
  function needed(area) {
    if (!area) {
      throw new Mistake('Choose a file, or another option.');
    }
    return area;
  }
  return {
    ...Object.fromEntries(Object.entries(PARSERS).map(([name, parse]) => [name, read.required(`propagation.${name}`, parse)])),
    builtUp: values[BUILT_UP] === 'drawn' ? read.required('builtUpCorners', polygon)
      : read(BUILT_UP, (ground) => (ground === 'file' ? needed(fileArea(values, market)) : ground === 'everywhere')),
  };
}

function polygonsIn(shape) {
  const parts = shape?.features ?? shape?.geometries ?? (shape?.geometry && [shape.geometry]);
  return parts?.flatMap(polygonsIn) ?? { Polygon: [shape?.coordinates], MultiPolygon: shape?.coordinates }[shape?.type] ?? [];
}

const isCorner = (corner) => Array.isArray(corner) && Math.abs(corner[0]) <= 360 && Math.abs(corner[1]) <= 90;
const isListOf = (isPart) => (list) => Array.isArray(list) && list.length > 0 && list.every(isPart);

async function areaIn(file) {
  const polygons = await file.text().then((text) => polygonsIn(JSON.parse(text))).catch(() => []);
  if (!isListOf(isListOf(isListOf(isCorner)))(polygons)) {
    throw new Fault('', 422, [{ field: BUILT_UP, message: `“${file.name}” is not GeoJSON with polygons in degrees of longitude and latitude.` }]);
  }
  return { type: 'MultiPolygon', coordinates: polygons };
}

export function PropagationFields({ form, market = NO_MARKET, backdrop = NO_BACKDROP }) {
  const { [BUILT_UP]: ground, builtUpCorners: corners, builtUpFile: file } = form.values;
  const area = ground === 'file' ? fileArea(form.values, market) : undefined;
  const sites = useMemo(
    () => [...backdrop.sites, ...(ground === 'drawn' ? sketchOf(corners) : area ? [{ id: '', tone: 'draft', geometry: area }] : [])],
    [backdrop, ground, corners, area],
  );
  async function onFile(chosen) {
    try {
      form.set({ builtUpFile: { name: chosen.name, area: await areaIn(chosen) } });
      form.setFault(null);
    } catch (fault) {
      form.setFault(fault);
    }
  }
  const setting = (name, label, hint) => field(`propagation.${name}`, label, { hint });
  return h(
    'div.stack',
    row(
      numberField('propagation.frequencyMHz', 'Frequency (MHz)', { hint: 'One for all channels.' }),
      field(BUILT_UP, 'The ground is built up', { options: GROUNDS, hint: 'Buildings shorten every contour.' }),
    ),
    ground === 'drawn' && cornersField(form, 'builtUpCorners', 'Corners of the built-up area'),
    ground === 'file' && h(DropZone, { onFile, hint: file ? `${file.name}: ${count(area.coordinates.length, 'polygon')}, as the map shows.` : 'GeoJSON. Only its polygons count.' }),
    (ground === 'drawn' || area) && h('div.short', h(SiteMap, {
      market, sites, zones: backdrop.zones, focus: isDraft, fitKey: file, onPlace: ground === 'drawn' && ((point) => form.set({ builtUpCorners: withCorner(corners, point) })),
    })),
    more(
      'Thresholds, receiver and range',
      row(
        setting('serviceDbm', 'Service from (dBm)', 'The weakest signal that serves, per 10 MHz.'),
        setting('interferenceDbm', 'Interference from (dBm)', 'Lower protects better, and sells less.'),
      ),
      row(setting('receiverHeightMeters', 'Receiver’s height (m)'), setting('indoorLossDb', 'Indoor loss (dB)'), setting('maxRangeMeters', 'Contours end at (m)')),
    ),
  );
}

export const powerLimitField = (isEirp) => field('siteLimits.maxPowerDbm', `Highest ${isEirp ? 'EIRP' : 'power'} (dBm)`, { placeholder: 'No limit' });

export const transmitterLimitFields = () => row(
  numberField('siteLimits.maxHeightMeters', 'Highest antenna (m)', { placeholder: 'No limit' }),
  numberField('siteLimits.maxTransmittersPerSite', 'Most transmitters of a site', { placeholder: 'No limit' }),
);

export const readTransmitterLimits = (read) => ({
  maxHeightMeters: read('siteLimits.maxHeightMeters', quantity),
  maxTransmittersPerSite: read('siteLimits.maxTransmittersPerSite', integer),
});

/** For the list of a market's rules. */
export function radioFacts({ propagation, siteLimits: { maxHeightMeters, maxTransmittersPerSite } = {} }) {
  const { frequencyMHz, builtUp, serviceDbm, interferenceDbm, maxRangeMeters } = propagation ?? {};
  return [
    propagation && ['Contours', joined(`${frequencyMHz} MHz`, builtUp?.type ? 'built up in places' : builtUp ? 'built up' : 'open country', `up to ${distance(maxRangeMeters)}`)],
    propagation && ['Thresholds', `Service ${serviceDbm} dBm, interference ${interferenceDbm} dBm`],
    ['Highest antenna', distance(maxHeightMeters)],
    ['A site has', maxTransmittersPerSite && `Up to ${count(maxTransmittersPerSite, 'transmitter')}`],
  ];
}
