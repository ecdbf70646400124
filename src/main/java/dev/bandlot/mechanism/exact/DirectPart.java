package dev.bandlot.mechanism.exact;

import dev.bandlot.interference.ConflictGraph;
import dev.bandlot.mechanism.solver.PackingSearch;
import dev.bandlot.mechanism.solver.Sharing;
import dev.bandlot.mechanism.solver.SolverException;
import dev.bandlot.mechanism.tile.Tile;
import dev.bandlot.mechanism.value.Offer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A part solved by {@link PackingSearch}, with every offer an item. */
final class DirectPart implements Part {

    /** Where the general solver takes over. It does not grow with the budget, so that a retry breaks ties alike. */
    private static final long MOST_NODES = 200_000;

    private record Item(int site, int owner, Offer offer) {}

    private final int[] sites;
    private final @Nullable PackingSearch search;
    private final Map<Integer, Offer> awards = new TreeMap<>();
    private final long workBudget;
    private final Function<Map<Integer, Offer>, GeneralPart> general;

    private DirectPart(
            int[] sites,
            @Nullable PackingSearch search,
            long workBudget,
            Function<Map<Integer, Offer>, GeneralPart> general) {
        this.sites = sites;
        this.search = search;
        this.workBudget = workBudget;
        this.general = general;
    }

    /** Null if the part is too large or too hard for the search. */
    static @Nullable Part solve(
            Tile tile,
            int[] sites,
            List<@Nullable List<Offer>> offers,
            long workBudget,
            Function<Map<Integer, Offer>, GeneralPart> general) {
        List<Item> items = new ArrayList<>();
        long total = 0;
        for (int owner = 0; owner < sites.length; owner++) {
            List<Offer> listed = offers.get(sites[owner]);
            if (listed == null || items.size() + listed.size() > PackingSearch.MOST_ITEMS) {
                return null;
            }
            for (Offer offer : listed) {
                if (offer.net() > 0) {
                    items.add(new Item(sites[owner], owner, offer));
                }
            }
            total += listed.isEmpty() ? 0 : listed.get(0).net();
        }
        if (total > PackingSearch.LARGEST_EXACT_TOTAL
                || (!tile.layers().isEmpty() && sites.length > Sharing.MOST_OWNERS)) {
            return null;
        }
        items.sort(Comparator.comparingLong(item -> -item.offer().net()));
        PackingSearch search = items.isEmpty() ? null : searchOver(tile, items);
        DirectPart part = new DirectPart(sites, search, workBudget, general);
        int[] best = search == null ? new int[0] : search.best(Math.min(MOST_NODES, workBudget));
        if (best == null) {
            part.requireBudgetLeft();
            return null;
        }
        Arrays.stream(best).mapToObj(items::get).forEach(item -> part.awards.put(item.site(), item.offer()));
        return part;
    }

    private static PackingSearch searchOver(Tile tile, List<Item> items) {
        Sharing sharing = tile.layers().isEmpty()
                ? Sharing.NONE
                : new ChannelSharing(tile, items.stream().map(Item::offer).toList());
        ConflictGraph pairs = tile.pairwiseConflicts();
        BitSet[] conflicts = new BitSet[items.size()];
        for (int i = 0; i < items.size(); i++) {
            conflicts[i] = new BitSet(items.size());
            Item item = items.get(i);
            for (int j = 0; j < i; j++) {
                Item other = items.get(j);
                if (item.site() == other.site()
                        || pairs.clash(
                                item.site(),
                                item.offer().bundle(),
                                other.site(),
                                other.offer().bundle())) {
                    conflicts[i].set(j);
                    conflicts[j].set(i);
                }
            }
        }
        return new PackingSearch(
                items.stream().mapToLong(item -> item.offer().net()).toArray(),
                items.stream().mapToInt(Item::owner).toArray(),
                conflicts,
                sharing);
    }

    @Override
    public int[] sites() {
        return sites;
    }

    @Override
    public Map<Integer, Offer> awards() {
        return awards;
    }

    /** One after another, since each search learns from those before it. */
    @Override
    public double[] marginals(int[] winners, Runnable onEach) {
        double[] marginals = new double[winners.length];
        for (int i = 0; i < winners.length; i++) {
            long without = Objects.requireNonNull(search)
                    .valueWithout(Arrays.binarySearch(sites, winners[i]), Math.min(MOST_NODES, workBudget));
            if (without < 0) {
                requireBudgetLeft();
                double[] rest = general.apply(awards).marginals(Arrays.copyOfRange(winners, i, winners.length), onEach);
                System.arraycopy(rest, 0, marginals, i, rest.length);
                break;
            }
            marginals[i] = (double) (Part.valueOf(awards) - without);
            onEach.run();
        }
        return marginals;
    }

    private void requireBudgetLeft() {
        if (workBudget < MOST_NODES) {
            throw SolverException.outOfBudget(workBudget);
        }
    }
}
