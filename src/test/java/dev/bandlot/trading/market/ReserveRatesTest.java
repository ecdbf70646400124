package dev.bandlot.trading.market;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bandlot.auction.ReserveFormula;
import dev.bandlot.formats.json.CalendarDuration;
import java.time.Instant;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReserveRatesTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            P1Y  | 2027-01-01T00:00:00Z | 2028-01-01T00:00:00Z        | 365000
            P1Y  | 2028-01-01T00:00:00Z | 2029-01-01T00:00:00Z        | 365000
            P1Y  | 2027-01-01T00:00:00Z | 2037-01-01T00:00:00Z        | 3650000
            P1Y  | 2028-01-01T00:00:00Z | 2028-03-14T00:00:00Z        | 73000
            P1M  | 2027-02-01T00:00:00Z | 2027-03-01T00:00:00Z        | 365000
            P1M  | 2027-02-01T00:00:00Z | 2027-02-02T00:00:00Z        | 12000
            P7D  | 2027-02-01T00:00:00Z | 2027-02-02T00:00:00Z        | 52143
            P1D  | 2027-02-01T00:00:00Z | 2027-02-02T00:00:00.000001Z | 365001
            P99Y | 2027-02-01T00:00:00Z | 2027-02-01T00:00:01Z        | 1
            PT1S | 2027-02-01T00:00:00Z | 9998-02-01T00:00:00Z        | 1000000000000
            """)
    void theReserveIsScaledToTheLeaseAndRoundedUp(String period, Instant start, Instant end, long expected) {
        ReserveFormula formula =
                new ReserveRates(null, null, CalendarDuration.parse(period)).formulaFor(start, end, null);

        assertThat(formula.reserve(365_000, 1, 0)).isEqualTo(expected);
    }

    @Test
    void theSumIsRoundedOnlyOnce() {
        // (1 + 2 × 2 + 10 × 0.1) / 3 is 2, though each part alone would round up.
        assertThat(new ReserveFormula(2, 10, 1, 3, null).reserve(1, 2, 100_000)).isEqualTo(2);
        assertThat(new ReserveFormula(2, 10, 1, 3, null).reserve(1, 2, 100_001)).isEqualTo(3);
    }

    @Test
    void ratesThatChangeNothingMakeNoFormula() {
        assertThat(new ReserveRates(0L, 0L, CalendarDuration.parse("P1Y")).formulaFor(null, null, null))
                .isNull();
    }
}
