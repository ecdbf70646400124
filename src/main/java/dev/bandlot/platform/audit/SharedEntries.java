package dev.bandlot.platform.audit;

import java.util.List;
import java.util.UUID;

/** Knows the entries that tell of a subject although they are filed under another, as one import tells of many leases. */
public interface SharedEntries {

    /** Their ids. Empty for a subject that has none. */
    List<Long> about(UUID subject);
}
