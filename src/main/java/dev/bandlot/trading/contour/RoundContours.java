package dev.bandlot.trading.contour;

import dev.bandlot.trading.round.RoundDocuments;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Where the contours in a round's auction file came from.
 *
 * @param basis that of every site which is not listed under {@code exceptions}
 */
public record RoundContours(ContourBasis basis, List<SiteGroup> exceptions) {

    static final RoundDocuments.DocumentKind<RoundContours> DOCUMENT =
            new RoundDocuments.DocumentKind<>("contour bases", RoundContours.class);

    /**
     * Sites with contours from another basis. One with several leases may be in several groups.
     *
     * @param basis null for contours that a broker gave before the market had {@code propagation}
     */
    public record SiteGroup(@Nullable ContourBasis basis, List<String> sites) {}
}
