package dev.bandlot.trading.zone;

import dev.bandlot.formats.zones.Zone;

/** A zone as a market holds it. */
public record StoredZone(long id, Zone zone) {}
