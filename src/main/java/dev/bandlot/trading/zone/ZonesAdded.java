package dev.bandlot.trading.zone;

import java.util.UUID;

/** Published as a Spring event, with the market locked. */
record ZonesAdded(UUID market, ZoneSet zones) {}
