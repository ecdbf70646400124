package dev.bandlot.platform.audit;

import java.util.UUID;

/**
 * A Spring event for each entry that {@link AuditLog} writes, published inside the transaction of the change.
 *
 * @param secret whether it is of a kind that the {@link AuditSeal} hides for a time
 */
public record Audited(String action, UUID subject, boolean secret) {}
