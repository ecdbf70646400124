package dev.bandlot.trading.schedule;

import dev.bandlot.auction.Rules;
import dev.bandlot.trading.market.Market;
import dev.bandlot.trading.market.Markets;
import dev.bandlot.trading.round.OpeningRules;
import dev.bandlot.trading.round.RoundState;
import dev.bandlot.trading.round.RoundTimes;
import dev.bandlot.trading.round.Rounds;
import java.util.Comparator;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;

/** Tells what a market's next round will sell on, as far as that is known. */
@Service
public class NextRounds {
    /**
     * @param rules those that it would open with now
     * @param times null if no round is planned
     */
    public record Forecast(Rules rules, @Nullable RoundTimes times) {}

    private final Markets markets;
    private final Rounds rounds;
    private final Schedules schedules;
    private final OpeningRules opening;

    NextRounds(Markets markets, Rounds rounds, Schedules schedules, OpeningRules opening) {
        this.markets = markets;
        this.rounds = rounds;
        this.schedules = schedules;
        this.opening = opening;
    }

    /** The round that opens first, of the schedule's and those made by hand. */
    public Forecast of(UUID market) {
        Market found = markets.require(market);
        RoundTimes times = Stream.concat(
                        rounds.findIn(market, List.of(RoundState.SCHEDULED)).stream()
                                .map(round -> rounds.require(round).times()),
                        schedules
                                .findById(market)
                                .flatMap(schedule -> schedule.nextOpensAt().map(schedule.plan()::roundOpeningAt))
                                .stream())
                .min(Comparator.comparing(RoundTimes::opensAt))
                .orElse(null);
        return new Forecast(opening.of(found, times), times);
    }
}
