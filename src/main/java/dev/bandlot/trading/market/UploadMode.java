package dev.bandlot.trading.market;

/** What sending sites does to those that the broker has already. */
public enum UploadMode {
    /** Every id must be new. */
    ADD,
    /** A site that the broker has gets the new definition. */
    UPDATE,
    /** As {@link #UPDATE}, and its sites that are not sent are retired. */
    REPLACE
}
