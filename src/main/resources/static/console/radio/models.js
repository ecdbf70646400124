// What a market's model of interference asks of its sites.

// A combined model counts by its parts.
function partsOf({ model, groups, sameChannel, adjacentChannel } = {}) {
  return (groups?.map((group) => group.interference) ?? (sameChannel && [sameChannel, adjacentChannel]))?.flatMap(partsOf) ?? [model];
}

export const takesTransmitters = (market) => partsOf(market.interference).includes('contours');
export const takesNetworks = (market) => !partsOf(market.interference).some((model) => ['sinr', 'weighted-graph'].includes(model));

/** The longest radius of a contour, or undefined while there is none. */
export const longest = (radii) => radii?.reduce((a, b) => Math.max(a, b), 0);
