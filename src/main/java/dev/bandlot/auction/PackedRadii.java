package dev.bandlot.auction;

import java.util.AbstractList;
import java.util.Arrays;
import java.util.List;
import java.util.RandomAccess;
import org.jspecify.annotations.Nullable;

/** An immutable list in 8 bytes a radius, where objects would take 20. A country's contours have ten million. */
public final class PackedRadii extends AbstractList<Double> implements RandomAccess {
    private final double[] meters;

    private PackedRadii(double[] meters) {
        this.meters = meters;
    }

    /** The list itself if it is packed already. */
    public static PackedRadii copyOf(List<Double> radii) {
        if (radii instanceof PackedRadii packed) {
            return packed;
        }
        double[] meters = new double[radii.size()];
        int next = 0;
        for (double radius : radii) {
            meters[next++] = radius;
        }
        return new PackedRadii(meters);
    }

    /** Copies the array. */
    public static PackedRadii of(double... meters) {
        return new PackedRadii(meters.clone());
    }

    /** As {@link #get}, without boxing. */
    public double at(int index) {
        return meters[index];
    }

    @Override
    public Double get(int index) {
        return meters[index];
    }

    @Override
    public int size() {
        return meters.length;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof PackedRadii packed ? Arrays.equals(meters, packed.meters) : super.equals(other);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(meters);
    }
}
