// Places and powers as a register and a certificate state them.

const rounded = (number, decimals) => `${Number(number.toFixed(decimals))}`;

export const decibels = (dbm) => `${rounded(dbm, 2)} dBm`;

/** One for each channel. */
export const powersInWords = (powers) => (new Set(powers).size === 1 ? decibels(powers[0]) : powers.map(decibels).join(', '));

/** To about a centimetre. */
export function positionInWords({ lat, lon, x, y }) {
  return lat === undefined
    ? `x ${rounded(x, 2)} m, y ${rounded(y, 2)} m`
    : `${rounded(Math.abs(lat), 7)}° ${lat < 0 ? 'S' : 'N'}, ${rounded(Math.abs(lon), 7)}° ${lon < 0 ? 'W' : 'E'}`;
}
