package dev.bandlot.formats.convert;

import dev.bandlot.auction.Bid;
import dev.bandlot.auction.InvalidInputException;
import dev.bandlot.auction.Limits;
import dev.bandlot.auction.Problems;
import dev.bandlot.auction.Site;
import dev.bandlot.formats.table.CsvLines;
import dev.bandlot.formats.upload.Numbers;
import dev.bandlot.formats.upload.UnreadableValue;
import dev.bandlot.interference.Graph;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Converts the FCC's repacking constraints to an auction. Each station bids 1 for any one channel of its domain, so the
 * welfare is the number of stations placed.
 */
final class FccConstraints {
    private static final Pattern RULE = Pattern.compile("co|adj[+-]\\d");

    private final SortedMap<Integer, List<Integer>> domains = new TreeMap<>();
    private final Set<Exclusion> exclusions = new LinkedHashSet<>();

    /** With the lower station first, since the files give each rule from both sides. */
    private record Exclusion(int station, int channel, int peer, int peerChannel) {}

    private FccConstraints() {}

    static Conversion convert(Map<String, String> texts) {
        FccConstraints constraints = new FccConstraints();
        texts.forEach((name, text) -> Conversion.within(name, () -> constraints.read(text)));
        if (constraints.domains.isEmpty() || (constraints.exclusions.isEmpty() && texts.size() == 1)) {
            throw new InvalidInputException("", "give both of the FCC's files: Domain and Interference_Paired");
        }
        return constraints.toAuction();
    }

    /** Returns the number of rows read. */
    private int read(String text) {
        Problems problems = new Problems();
        int[] rows = {0};
        CsvLines.of(text).forEach(line -> {
            List<String> cells = new ArrayList<>(line.cells());
            // A spreadsheet pads every row to the longest.
            while (cells.get(cells.size() - 1).isEmpty()) {
                cells.remove(cells.size() - 1);
            }
            boolean isTitle = rows[0] == 0 && cells.stream().noneMatch(Numbers::isNumber);
            if (!isTitle) {
                rows[0]++;
                UnreadableValue.reported(problems.at("row " + line.number()), () -> read(new Words(rows[0], cells)));
            }
        });
        if (rows[0] == 0) {
            problems.add("the file has no DOMAIN, CO or ADJ rows");
        }
        problems.throwIfAny();
        return rows[0];
    }

    private Words read(Words row) {
        if (row.keyword().equals("domain")) {
            int station = number(row, 1, "the station");
            List<Integer> channels = IntStream.range(2, row.words().size())
                    .mapToObj(i -> number(row, i, "the channel"))
                    .distinct()
                    .sorted()
                    .toList();
            if (domains.put(station, channels) != null) {
                throw new UnreadableValue("station " + station + " has a domain already");
            }
        } else if (RULE.matcher(row.keyword()).matches()) {
            int channel = number(row, 1, "the channel");
            int peerChannel = number(row, 2, "the peers' channel");
            int station = number(row, 3, "the station");
            for (int i = 4; i < row.words().size(); i++) {
                int peer = number(row, i, "the peer");
                exclusions.add(
                        station < peer
                                ? new Exclusion(station, channel, peer, peerChannel)
                                : new Exclusion(peer, peerChannel, station, channel));
            }
            if (exclusions.size() > Limits.CONFLICTS) {
                throw new InvalidInputException("", "more than " + Limits.CONFLICTS + " conflicts");
            }
        } else {
            throw new UnreadableValue("column 1 must be DOMAIN, CO, or ADJ with its offset, such as ADJ+1");
        }
        return row;
    }

    private static int number(Words row, int index, String what) {
        return (int) row.whole(index, what, 0, Integer.MAX_VALUE);
    }

    private Conversion toAuction() {
        SortedSet<Integer> channels = new TreeSet<>();
        List<Site> sites = new ArrayList<>();
        List<Bid> bids = new ArrayList<>();
        domains.forEach((station, domain) -> {
            channels.addAll(domain);
            sites.add(Site.named(station.toString()).withLimits(null, domain));
            bids.add(new Bid.Xor(
                    station.toString(),
                    domain.stream()
                            .map(channel -> new Bid.Offer(List.of(channel), 1))
                            .toList()));
        });
        List<Graph.Conflict> conflicts = exclusions.stream()
                .filter(rule -> rule.station() != rule.peer()
                        && domains.containsKey(rule.station())
                        && domains.containsKey(rule.peer()))
                .filter(rule -> channels.contains(rule.channel()) && channels.contains(rule.peerChannel()))
                .map(rule -> new Graph.Conflict(
                        List.of(Integer.toString(rule.station()), Integer.toString(rule.peer())),
                        List.of(rule.channel(), rule.peerChannel())))
                .toList();
        int idle = exclusions.size() - conflicts.size();
        List<String> notes = idle == 0
                ? List.of()
                : List.of("Conflicts with a station or channel that is in no domain were left out: " + idle + ".");
        return Conversion.of(List.copyOf(channels), new Graph(conflicts), 1, sites, bids, notes);
    }
}
