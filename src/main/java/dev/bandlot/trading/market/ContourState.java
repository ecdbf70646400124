package dev.bandlot.trading.market;

import java.sql.ResultSet;
import java.sql.SQLException;
import org.jspecify.annotations.Nullable;

/**
 * How far the service has got with a site's contours. It is empty unless the market has {@code propagation}.
 *
 * @param upload the number of the request with which the site's proposal waits for contours
 * @param retiringWith the number of the request that retires the site when it comes into force
 * @param refusal why the proposal did not come into force
 */
public record ContourState(
        @Nullable ContourOrigin ofDefinition,
        @Nullable ContourOrigin ofProposal,
        @Nullable Long upload,
        @Nullable Long retiringWith,
        @Nullable String refusal) {

    /** Reads a row that has the columns of {@link Sites#REGISTERED}. */
    static ContourState read(ResultSet row) throws SQLException {
        return new ContourState(
                readOrigin(row, "definition_basis", "definition_note"),
                readOrigin(row, "proposal_basis", "proposal_note"),
                row.getObject("upload", Long.class),
                row.getObject("retiring_with", Long.class),
                row.getString("refusal"));
    }

    private static @Nullable ContourOrigin readOrigin(ResultSet row, String basis, String note) throws SQLException {
        String hash = row.getString(basis);
        return hash == null ? null : new ContourOrigin(hash, row.getString(note));
    }

    public boolean isWaiting() {
        return upload != null;
    }

    public boolean isRefused() {
        return refusal != null;
    }
}
