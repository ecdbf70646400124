package dev.bandlot.mechanism.auto;

import dev.bandlot.interference.ChannelSet;
import dev.bandlot.mechanism.exact.OptimumInterval;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/** What the searches of a round have found: W and each W₋ᵦ, net of the reserve, with the allocations behind them. */
public final class AutoResult {

    private final List<ComponentResult> components;
    private final Map<Integer, List<ComponentResult>> componentsByPayer = new HashMap<>();
    private final Map<Integer, OptimumInterval> intervalsWithout = new ConcurrentHashMap<>();
    private final OptimumInterval interval;
    private final boolean portable;

    AutoResult(List<ComponentSearch> searched) {
        components = searched.parallelStream().map(ComponentResult::new).toList();
        interval =
                components.stream().map(ComponentResult::interval).reduce(OptimumInterval.ZERO, OptimumInterval::plus);
        portable = searched.stream()
                .flatMap(ComponentSearch::tiles)
                .allMatch(tile -> tile.optima().isPortable());
        for (ComponentResult component : components) {
            component
                    .payers()
                    .forEach(payer -> componentsByPayer
                            .computeIfAbsent(payer, unused -> new ArrayList<>())
                            .add(component));
        }
        componentsByPayer.entrySet().parallelStream()
                .forEach(own -> intervalsWithout.put(
                        own.getKey(),
                        own.getValue().stream()
                                .map(component ->
                                        component.intervalWithout(own.getKey()).minus(component.interval()))
                                .reduce(interval, OptimumInterval::plus)));
    }

    /** In the order of their ranges. */
    public List<ComponentResult> components() {
        return components;
    }

    /** W. */
    public OptimumInterval interval() {
        return interval;
    }

    /** W₋ᵦ. */
    public OptimumInterval intervalWithout(int payer) {
        return intervalsWithout.getOrDefault(payer, interval);
    }

    /** The sites at which the allocation behind W₋ᵦ differs from the best one, and what each holds there. */
    public SortedMap<Integer, ChannelSet> bundlesWithout(int payer) {
        SortedMap<Integer, ChannelSet> bundles = new TreeMap<>();
        componentsByPayer
                .getOrDefault(payer, List.of())
                .forEach(component -> bundles.putAll(component.bundlesWithout(payer)));
        return bundles;
    }

    /** The largest proved shortfall among W and the W₋ᵦ, given that none exceeds this bound. */
    public long gapBelow(long upperBound) {
        return Stream.concat(Stream.of(interval), intervalsWithout.values().stream())
                .mapToLong(each -> Math.min(upperBound, each.bound()) - each.reached())
                .max()
                .orElseThrow();
    }

    /** Whether every platform would reach the same figures. */
    public boolean isPortable() {
        return portable;
    }
}
