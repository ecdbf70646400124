package dev.bandlot.trading.zone;

import java.util.UUID;

/** The Spring event for zones added to a market. It is published with the market locked. */
record ZonesAdded(UUID market, ZoneSet zones) {}
