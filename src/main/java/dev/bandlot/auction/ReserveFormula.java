package dev.bandlot.auction;

import java.math.BigInteger;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * How a round works out each site's reserve for a channel: the market's or the lot's reserve, plus an amount for each
 * transmitter and each square kilometre, times the lease's length over the period that those amounts are for.
 *
 * @param leaseMillis the lease's length as it counts; both lengths are 1 where nothing is scaled
 * @param lotSquareMeters the area of each lot, by its id, where area is charged for
 */
public record ReserveFormula(
        long perTransmitter,
        long perSquareKm,
        long leaseMillis,
        long periodMillis,
        @Nullable Map<String, Long> lotSquareMeters) {
    private static final BigInteger SQUARE_METERS_PER_KM = BigInteger.valueOf(1_000_000);

    /** @throws InvalidInputException if there is no period to divide by */
    public ReserveFormula {
        if (periodMillis < 1) {
            throw new InvalidInputException("periodMillis", "must be at least 1");
        }
    }

    /**
     * The reserve in exact arithmetic, rounded up once, and at most {@link Limits#MONEY}.
     *
     * @param base the market's or the lot's reserve for a channel
     */
    public long reserve(long base, int transmitters, long squareMeters) {
        BigInteger inMillionths = BigInteger.valueOf(perTransmitter)
                .multiply(BigInteger.valueOf(transmitters))
                .add(BigInteger.valueOf(base))
                .multiply(SQUARE_METERS_PER_KM)
                .add(BigInteger.valueOf(perSquareKm).multiply(BigInteger.valueOf(squareMeters)));
        BigInteger divisor = SQUARE_METERS_PER_KM.multiply(BigInteger.valueOf(periodMillis));
        return inMillionths
                .multiply(BigInteger.valueOf(leaseMillis))
                .add(divisor.subtract(BigInteger.ONE))
                .divide(divisor)
                .min(BigInteger.valueOf(Limits.MONEY))
                .longValueExact();
    }
}
