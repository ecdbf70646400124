package dev.bandlot.interference;

import dev.bandlot.auction.ReserveFormula;
import dev.bandlot.auction.Rules;
import dev.bandlot.auction.Site;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;

/**
 * Works out each site's reserve for a channel from a round's {@link ReserveFormula}. The service fills in the sites with
 * it, and a check of the round repeats it. A site's own {@code reservePerChannel} is not read.
 */
public final class SiteReserves {
    private final ToLongFunction<Site> base;
    private final @Nullable ReserveFormula formula;

    /** Keep it for many sites. */
    public SiteReserves(Rules rules) {
        this.base = rules.reserves();
        this.formula = rules.termsOrNone().reserves();
    }

    /** The site's reserve, whether or not the rules have a formula. */
    public long of(Site site) {
        long flat = base.applyAsLong(site.withReservePerChannel(null));
        return formula == null
                ? flat
                : formula.reserve(flat, transmittersOf(site), Objects.requireNonNullElse(squareMetersOf(site), 0L));
    }

    /** What a round's site has as its {@code reservePerChannel}: null without a formula, since the rules then say it all. */
    public @Nullable Long statedFor(Site site) {
        return formula == null ? null : of(site);
    }

    /** Whether the site states the reserve that it should. An area may be a square metre off, as measured on another platform. */
    public boolean isStatedRightly(Site site) {
        Long stated = site.reservePerChannel();
        if (formula == null || stated == null) {
            return formula == null && stated == null;
        }
        long flat = base.applyAsLong(site.withReservePerChannel(null));
        long area = Objects.requireNonNullElse(squareMetersOf(site), 0L);
        long slack = site.positionKinds().isEmpty() ? 0 : 1;
        return formula.reserve(flat, transmittersOf(site), area - slack) <= stated
                && stated <= formula.reserve(flat, transmittersOf(site), area + slack);
    }

    /** The area that the site pays for, to the nearest square metre; null if area is not charged for. */
    public @Nullable Long squareMetersOf(Site site) {
        if (formula == null || formula.perSquareKm() == 0) {
            return null;
        }
        Map<String, Long> ofLots = formula.lotSquareMeters();
        return ofLots != null && site.lot() != null && site.positionKinds().isEmpty()
                ? ofLots.getOrDefault(site.lot(), 0L)
                : Math.round(GroundArea.squareKm(site) * 1e6);
    }

    /** A site with no {@code transmitters} counts as one. */
    public static int transmittersOf(Site site) {
        return site.transmitters() == null ? 1 : site.transmitters().size();
    }
}
