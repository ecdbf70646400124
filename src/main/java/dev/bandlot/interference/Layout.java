package dev.bandlot.interference;

import dev.bandlot.auction.Incumbent;
import dev.bandlot.auction.Position;
import dev.bandlot.auction.Site;
import dev.bandlot.interference.geometry.CartesianPoint;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** An auction's public side: its channels, and its sites numbered in the order of their ids. */
public final class Layout {

    private final Channels channels;
    private final List<Site> sites;
    private final Map<String, Integer> indices;
    private final boolean[] active;
    private final int[] networks;
    private final List<Incumbent> incumbents;

    Layout(List<Integer> channels, List<Site> sites, Predicate<String> entered, List<Incumbent> incumbents) {
        this.channels = new Channels(channels);
        this.sites = sites.stream().sorted(Comparator.comparing(Site::id)).toList();
        this.incumbents = incumbents.stream()
                .sorted(Comparator.comparing(Incumbent::site))
                .toList();
        this.indices = new HashMap<>(2 * sites.size());
        this.active = new boolean[sites.size()];
        for (int i = 0; i < active.length; i++) {
            indices.put(site(i).id(), i);
            active[i] = entered.test(site(i).id());
        }
        incumbents.forEach(incumbent -> active[indexOf(incumbent.site())] = true);
        this.networks = numberNetworks(this.sites);
    }

    private static int[] numberNetworks(List<Site> sites) {
        Map<List<String>, Integer> firstSites = new HashMap<>();
        int[] networks = new int[sites.size()];
        Arrays.setAll(networks, index -> {
            String broker = sites.get(index).broker();
            String network = sites.get(index).network();
            return broker == null || network == null
                    ? index
                    : firstSites.computeIfAbsent(List.of(broker, network), unused -> index);
        });
        return networks;
    }

    /** The market's channels, for converting between their numbers and their indices. */
    public Channels channels() {
        return channels;
    }

    /** How many sites are listed, whether or not they entered. */
    public int size() {
        return sites.size();
    }

    /** The site at this place in the order of ids. */
    public Site site(int index) {
        return sites.get(index);
    }

    /**
     * The site's place in the order of ids.
     *
     * @throws NullPointerException if no site has this id
     */
    public int indexOf(String id) {
        return Objects.requireNonNull(indices.get(id), id);
    }

    /** As {@link #indexOf}, but negative if no site has this id. */
    public int find(String id) {
        Integer index = indices.get(id);
        return index == null ? -1 : index;
    }

    /** The sites that already hold channels, in the order of their ids. */
    public List<Incumbent> incumbents() {
        return incumbents;
    }

    /**
     * Whether the site entered or holds channels. Other sites matter only to the distance-2 models, as the site between
     * two that conflict.
     */
    boolean isActive(int site) {
        return active[site];
    }

    /** Whether the two sites are in one network of one broker, and so never conflict. */
    boolean shareNetwork(int first, int second) {
        return networks[first] == networks[second];
    }

    /** A number for the site's network, which is that of its first site. A site in no network is alone in its own. */
    public int networkOf(int site) {
        return networks[site];
    }

    boolean hasAreas() {
        return sites.stream().anyMatch(site -> site.area() != null);
    }

    int[] activeSites() {
        return IntStream.range(0, size()).filter(this::isActive).toArray();
    }

    /** Each site's position in this field, which validation has already required of every site. */
    CartesianPoint[] points(Function<Site, @Nullable Position> field) {
        return sites.stream()
                .map(site -> CartesianPoint.of(Objects.requireNonNull(field.apply(site))))
                .toArray(CartesianPoint[]::new);
    }

    double[] numbers(Function<Site, @Nullable Double> field) {
        return sites.stream()
                .mapToDouble(site -> Objects.requireNonNull(field.apply(site)))
                .toArray();
    }
}
