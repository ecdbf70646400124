// Each channel's colour, and the legend that filters the map.

import { byId, element, fill, styled } from './elements.js';
import { whole } from './words.js';

const PALETTE = ['#2f6fdf', '#f08a24', '#1fa971', '#d6456b', '#8a5cd6', '#14a9c4', '#c9a400', '#e06bc0', '#7aa821', '#9c6644'];

export function channelColours({ channels }) {
  const spread = (index) => d3.hcl((index * 137.5) % 360, 60, 48 + 10 * (index % 3)).formatHex();
  return new Map(channels.toSorted(d3.ascending).map((channel, index) => [channel, PALETTE[index] ?? spread(index)]));
}

export const channelsOf = ({ channels, held = [] }) => [...channels, ...held];

export function showChannels(market, features, highlight) {
  const users = d3.rollup(features.flatMap((site) => channelsOf(site.properties)), (all) => all.length, (channel) => channel);
  const most = d3.max(users.values()) ?? 1;
  const bands = d3.index(market.frequencies ?? [], (band) => band.channel);
  const rows = [...channelColours(market)].map(([channel, colour]) => {
    const band = bands.get(channel);
    const sites = users.get(channel) ?? 0;
    const row = element(
      'button.channel',
      element('b', channel),
      element('small', band && `${band.lowHz / 1e6}–${band.highHz / 1e6} MHz`),
      styled(element('span.bar'), { background: colour, width: `max(4px, ${(100 * sites) / most}%)` }),
      whole(sites),
    );
    row.title = `Show only channel ${channel}`;
    row.ariaPressed = false;
    row.onclick = () => {
      const pressed = row.ariaPressed !== 'true';
      rows.forEach((other) => { other.ariaPressed = other === row && pressed; });
      highlight(pressed ? channel : null);
    };
    return row;
  });
  fill(byId('channels'), rows);
}
