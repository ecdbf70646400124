package dev.bandlot.platform.audit;

import java.util.UUID;

/** A Spring event for each entry that {@link AuditLog} writes, published inside the transaction of the change. */
public record Audited(String action, UUID subject) {}
