package dev.bandlot.propagation;

import dev.bandlot.auction.Incumbent;
import dev.bandlot.auction.Position;
import dev.bandlot.auction.Site;
import dev.bandlot.auction.Transmitter;
import dev.bandlot.propagation.Holders.Emitter;
import dev.bandlot.propagation.Holders.Holder;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.function.DoubleConsumer;
import net.sf.geographiclib.Geodesic;
import net.sf.geographiclib.GeodesicData;

/**
 * Sums the signals of all co-channel rivals at the corners of each winner's service contours. Contours keep rivals apart in
 * pairs; this shows what they add up to.
 *
 * <p>Where all corners would take too much work, it takes a sample that does not depend on any signal: one corner of each
 * transmitter in a shuffled order, then a second of each, and so on. The same round gives the same sample.
 */
public final class AggregateInterference {
    /** The work budget, counted in paths over smooth ground. It takes a minute or two of one processor. */
    public static final long DEFAULT_WORK = 20_000_000;

    public static final int MOST_POINTS = 50_000;

    private static final int WORK_OF_PATH_OVER_TERRAIN = 20;
    private static final double LEAST_NEIGHBOURHOOD_METERS = 80_000;
    /** Coprime to the number of bearings and near its golden section, so that a transmitter's first corners lie far apart. */
    private static final int BEARING_STRIDE = 29;

    private static final int STRONGEST = 3;

    private final Holders holders;
    private final double neighbourhoodMeters;
    private final SignalCalculator signals;

    /**
     * What was found.
     *
     * @param points the highest level first
     * @param allPoints how many corners the winners' contours have; more than {@code points} if those are a sample
     * @param neighbourhoodMeters rivals farther than this from a point were not counted
     * @param unmodelledSites holders that were not counted in full, since a height or a power is not known
     */
    public record Result(
            List<ContourPoint> points, long allPoints, double neighbourhoodMeters, List<String> unmodelledSites) {}

    private record Corner(Holder winner, int transmitter, int bearing) {
        Corner next() {
            return new Corner(winner, transmitter, (bearing + BEARING_STRIDE) % ContourCalculator.BEARINGS);
        }
    }

    private record Probe(Corner corner, Position.Geographic position) {}

    /** @param won the channels of each winner, whose contours a {@link ContourCalculator} worked out */
    public AggregateInterference(
            Propagation settings,
            Terrain terrain,
            List<Site> sites,
            List<Incumbent> incumbents,
            Map<String, List<Integer>> won) {
        holders = new Holders(sites, incumbents, won);
        neighbourhoodMeters = Math.max(LEAST_NEIGHBOURHOOD_METERS, 2 * settings.maxRangeMeters());
        signals = new SignalCalculator(settings, terrain, neighbourhoodMeters);
    }

    /**
     * Works out the levels.
     *
     * @param work as for {@link #DEFAULT_WORK}
     * @param progress is given the share that is done after each point, and may throw to stop the work
     */
    public Result measure(long work, DoubleConsumer progress) {
        List<Corner> first = firstCorners();
        List<Probe> probes = sample(first, work);
        probes.sort(Comparator.comparing(Probe::position, Terrain.BY_TILE));
        List<ContourPoint> points = new ArrayList<>();
        for (Probe probe : probes) {
            points.add(measure(probe));
            progress.accept((double) points.size() / probes.size());
        }
        points.sort(Comparator.comparing(ContourPoint::levelDbm, Comparator.nullsLast(Comparator.reverseOrder())));
        return new Result(
                List.copyOf(points),
                (long) first.size() * ContourCalculator.BEARINGS,
                neighbourhoodMeters,
                holders.unmodelled());
    }

    /** One random corner of each winning transmitter, in a shuffled order. */
    private List<Corner> firstCorners() {
        Random random = new Random(0);
        List<Corner> corners = new ArrayList<>();
        for (Holder winner : holders.winners()) {
            for (int i = 0;
                    i < Objects.requireNonNull(winner.site().transmitters()).size();
                    i++) {
                corners.add(new Corner(winner, i, random.nextInt(ContourCalculator.BEARINGS)));
            }
        }
        Collections.shuffle(corners, random);
        return corners;
    }

    private List<Probe> sample(List<Corner> first, long work) {
        long most = Math.min(MOST_POINTS, (long) first.size() * ContourCalculator.BEARINGS);
        List<Probe> probes = new ArrayList<>();
        long spent = 0;
        for (int i = 0; i < most && spent < work; i++) {
            Corner corner = i < first.size()
                    ? first.get(i)
                    : probes.get(i - first.size()).corner().next();
            Probe probe = new Probe(corner, positionOf(corner));
            probes.add(probe);
            long pathWork = signals.at(probe.position()).isOnSmoothGround() ? 1 : WORK_OF_PATH_OVER_TERRAIN;
            spent += pathWork * rivalsAt(probe).size();
        }
        return probes;
    }

    private static Position.Geographic positionOf(Corner corner) {
        Transmitter transmitter =
                Objects.requireNonNull(corner.winner().site().transmitters()).get(corner.transmitter());
        Position.Geographic centre = (Position.Geographic) transmitter.position();
        List<Double> radii = Objects.requireNonNull(transmitter.serviceMeters());
        GeodesicData point = Geodesic.WGS84.Direct(
                centre.lat(),
                centre.lon(),
                ContourCalculator.degrees(corner.bearing()),
                radii.get(corner.bearing() * radii.size() / ContourCalculator.BEARINGS));
        return new Position.Geographic(Math.rint(point.lat2 * 1e7) / 1e7, Math.rint(point.lon2 * 1e7) / 1e7);
    }

    private List<Emitter> rivalsAt(Probe probe) {
        return holders.rivalsOf(probe.corner().winner(), probe.position(), neighbourhoodMeters);
    }

    private ContourPoint measure(Probe probe) {
        SignalCalculator.Receiver receiver = signals.at(probe.position());
        Map<Holder, Double> milliwatts = new LinkedHashMap<>();
        for (Emitter rival : rivalsAt(probe)) {
            milliwatts.merge(rival.holder(), Math.pow(10, receiver.dbmFrom(rival.transmitter()) / 10), Double::sum);
        }
        Corner corner = probe.corner();
        int worstChannel = corner.winner().channels()[0];
        double worst = 0;
        for (int channel : corner.winner().channels()) {
            double sum = milliwatts.entrySet().stream()
                    .filter(rival -> rival.getKey().holds(channel))
                    .mapToDouble(Map.Entry::getValue)
                    .sum();
            if (sum > worst) {
                worst = sum;
                worstChannel = channel;
            }
        }
        return new ContourPoint(
                corner.winner().site().id(),
                corner.transmitter(),
                ContourCalculator.degrees(corner.bearing()),
                probe.position(),
                worstChannel,
                worst == 0 ? null : dbm(worst),
                strongest(milliwatts, worstChannel));
    }

    private static List<ContourPoint.Interferer> strongest(Map<Holder, Double> milliwatts, int channel) {
        return milliwatts.entrySet().stream()
                .filter(rival -> rival.getValue() > 0 && rival.getKey().holds(channel))
                .sorted(Map.Entry.comparingByValue(Comparator.reverseOrder()))
                .limit(STRONGEST)
                .map(rival -> new ContourPoint.Interferer(rival.getKey().site().id(), dbm(rival.getValue())))
                .toList();
    }

    private static double dbm(double milliwatts) {
        return Math.rint(1000 * Math.log10(milliwatts)) / 100;
    }
}
