// Each channel's colour, and the legend that filters the map.

import { h, useMemo } from '../core/dom.js';
import { count, whole } from '../core/words.js';

const PALETTE = ['#2f6fdf', '#f08a24', '#1fa971', '#d6456b', '#8a5cd6', '#14a9c4', '#c9a400', '#e06bc0', '#7aa821', '#9c6644'];

export function channelColours(channels) {
  const spread = (index) => `hsl(${Math.round(index * 137.5) % 360} 55% ${36 + 9 * (index % 3)}%)`;
  return new Map(channels.toSorted((a, b) => a - b).map((channel, index) => [channel, PALETTE[index] ?? spread(index)]));
}

export function bandOf(market, channel) {
  const band = market.frequencies?.find((each) => each.channel === channel);
  return band && `${band.lowHz / 1e6}–${band.highHz / 1e6} MHz`;
}

export function ChannelLegend({ market, sites, channel, onChannel }) {
  const users = useMemo(() => {
    const counts = new Map();
    sites.forEach((site) => site.onAir?.forEach((each) => counts.set(each, (counts.get(each) ?? 0) + 1)));
    return counts;
  }, [sites]);
  return (users.size > 0 || channel !== null) && h('div.channels', { role: 'group', 'aria-label': 'Show one channel alone' }, [...channelColours(market.channels)].map(([each, colour]) => h(
    'button.channel',
    {
      type: 'button',
      style: { borderLeftColor: colour },
      title: `Show only channel ${each}`,
      'aria-label': `Channel ${each}, ${count(users.get(each) ?? 0, 'site')}`,
      'aria-pressed': each === channel,
      onClick: () => onChannel(each === channel ? null : each),
    },
    h('span', h('b', `Ch ${each}`), ` · ${whole(users.get(each) ?? 0)}`),
    h('small', bandOf(market, each)),
  )));
}
