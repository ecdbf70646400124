package dev.bandlot.reporting.feed;

import java.time.Instant;
import java.util.UUID;

/** @param id grows in the order in which events become visible; give the last one seen as {@code after} to resume */
record EventView(long id, Event.Type type, UUID roundId, UUID marketId, Instant at) {}
