package dev.bandlot.trading.lot;

import dev.bandlot.auction.Area;
import dev.bandlot.interference.Lots;
import dev.bandlot.platform.domain.Versioned;
import dev.bandlot.platform.domain.Warnings;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * @param reservePerChannel its own, in place of the market's, before anything is added or scaled
 * @param area only where one lot is shown
 */
public record LotView(
        String id,
        @Nullable String name,
        @Nullable Long reservePerChannel,
        @Nullable Double squareKm,
        @Nullable Area area,
        @Nullable List<String> warnings)
        implements Versioned {
    /** @param squareMeters by the lots' ids */
    public static LotView of(Lots.Lot lot, Map<String, Long> squareMeters, Warnings warnings) {
        Long size = squareMeters.get(lot.id());
        return new LotView(
                lot.id(),
                lot.name(),
                lot.reservePerChannel(),
                size == null ? null : size / 1e6,
                lot.area(),
                warnings.forAnswer());
    }
}
