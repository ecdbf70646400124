package dev.bandlot.platform.vault;

/** Stored ciphertext that fails its authentication. */
public final class DamagedDataException extends RuntimeException {

    private static final long serialVersionUID = 1L;

    public DamagedDataException(String context) {
        super("The stored " + context + " was changed or damaged in the database.");
    }
}
