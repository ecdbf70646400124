package dev.bandlot.auction;

import java.util.AbstractList;
import java.util.List;
import java.util.RandomAccess;

/** An immutable list in 16 bytes a position, where objects would take 36. A country's areas have tens of millions. */
final class PackedPositions extends AbstractList<Position.Geographic> implements RandomAccess {
    private final double[] degrees;

    private PackedPositions(double[] degrees) {
        this.degrees = degrees;
    }

    static List<Position.Geographic> copyOf(List<Position.Geographic> positions) {
        if (positions instanceof PackedPositions) {
            return positions;
        }
        double[] degrees = new double[2 * positions.size()];
        int next = 0;
        for (Position.Geographic position : positions) {
            degrees[next++] = position.lat();
            degrees[next++] = position.lon();
        }
        return new PackedPositions(degrees);
    }

    @Override
    public Position.Geographic get(int index) {
        return new Position.Geographic(degrees[2 * index], degrees[2 * index + 1]);
    }

    @Override
    public int size() {
        return degrees.length / 2;
    }
}
