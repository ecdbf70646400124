package dev.bandlot.trading.round;

import dev.bandlot.auction.ReserveFormula;
import dev.bandlot.auction.RoundTerms;
import dev.bandlot.auction.Rules;
import dev.bandlot.formats.json.CalendarDuration;
import dev.bandlot.interference.Lots;
import dev.bandlot.mechanism.Clearing;
import dev.bandlot.platform.access.AccountChanges;
import dev.bandlot.platform.domain.Warnings;
import dev.bandlot.trading.market.LotAreas;
import dev.bandlot.trading.market.Market;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.context.event.EventListener;
import org.springframework.stereotype.Component;

/**
 * Makes the rules that a round opens with: the market's, with the terms that decide each site's reserve and broker. They
 * are fixed before any bid is placed, so the regulator cannot choose them to suit the bids.
 */
@Component
public class OpeningRules {
    private final LotAreas lotAreas;
    private final AccountChanges accounts;
    private final Rounds rounds;

    OpeningRules(LotAreas lotAreas, AccountChanges accounts, Rounds rounds) {
        this.lotAreas = lotAreas;
        this.accounts = accounts;
        this.rounds = rounds;
    }

    /**
     * The rules of a round that opened now. They list every group, since any account may register a site before the close.
     *
     * @param times null for a round of which nothing is known
     */
    public Rules of(Market market, @Nullable RoundTimes times) {
        Rules rules = market.rules();
        ReserveFormula reserves = market.reserveRates()
                .formulaFor(
                        times == null ? null : times.leaseStartsAt(),
                        times == null ? null : times.leaseEndsAt(),
                        rules.interference().lotIds().isPresent() ? () -> lotAreas.squareMeters(market) : null);
        Map<String, List<String>> groups = rules.mechanism().pricesBrokers() ? accounts.groups() : Map.of();
        return rules.withMinEngineVersion(Clearing.ENGINE_VERSION)
                .withTerms(new RoundTerms(reserves, groups.isEmpty() ? null : groups));
    }

    /** For the answer to creating a round. */
    static void warnOfGaps(Market market, RoundTimes times, Warnings warnings) {
        CalendarDuration period = market.reserveRates().reservePeriod();
        if (period != null && times.leaseEndsAt() == null) {
            warnings.add(
                    "The round has no lease period, so its reserves are not scaled, and are those for one whole period.");
        }
        if (market.rules().interference() instanceof Lots model && model.lots().isEmpty()) {
            warnings.add("The market has no lots yet, and a round sells only those that it opens with.");
        }
    }

    @EventListener
    void warnOfOpenRounds(AccountChanges.GroupChanged change) {
        if (rounds.existsByState(RoundState.OPEN)) {
            change.warnings()
                    .add(
                            "Rounds that are open keep the groups that they opened with. The change holds for those that open from now on.");
        }
    }
}
