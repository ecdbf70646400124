// Numbers, times and rules as people read them.

export const whole = (number) => Math.round(number).toLocaleString('en');
export const compact = new Intl.NumberFormat('en', { notation: 'compact', maximumSignificantDigits: 3 }).format;
export const percent = (share) => `${(100 * share).toFixed(1)}%`;
export const count = (number, noun) => `${whole(number)} ${noun}${number === 1 ? '' : 's'}`;
export const distance = (meters) => (meters < 1000 ? `${compact(meters)} m` : `${(meters / 1000).toLocaleString('en')} km`);

export const time = (instant) => new Date(instant).toLocaleString('en-GB', {
  day: 'numeric', month: 'short', year: 'numeric', hour: '2-digit', minute: '2-digit',
});

export function mechanism({ type, range, tileSize, bidders }) {
  if (type === 'auto') return 'Auto';
  if (bidders === 'brokers') return `Lavi–Swamy, ${range} range, by broker`;
  const name = type === 'vcg' ? 'VCG' : `Lavi–Swamy, ${range} range`;
  return tileSize ? `${name}, tiles of ${whole(tileSize)}` : name;
}
