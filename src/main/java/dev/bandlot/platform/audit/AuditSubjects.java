package dev.bandlot.platform.audit;

import java.util.List;
import java.util.UUID;

/** Knows which subjects of the log belong to another, as a market's rounds do. */
public interface AuditSubjects {

    /** Empty for a subject that has no parts. */
    List<UUID> partsOf(UUID subject);
}
