package dev.bandlot.interference;

import dev.bandlot.auction.Interference;
import dev.bandlot.auction.Problems;
import dev.bandlot.auction.Site;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Asymmetric channels: each group of channels has a model, or parameters, of its own. */
public record PerChannel(List<Group> groups) implements CombinedModel {

    /** Some channels, by their numbers, and the model on them. Each channel belongs to exactly one group. */
    public record Group(List<Integer> channels, Model interference) {}

    @Override
    public boolean weighted() {
        return groups.stream().anyMatch(group -> group.interference().weighted());
    }

    @Override
    public boolean controlsPower() {
        return groups.stream().anyMatch(group -> group.interference().controlsPower());
    }

    @Override
    public List<Model> parts() {
        return groups.stream().map(Group::interference).toList();
    }

    @Override
    public double reachFactor(int channel) {
        return groups.stream()
                .filter(group -> group.channels().contains(channel))
                .mapToDouble(group -> group.interference().reachFactor(channel))
                .findFirst()
                .orElse(1);
    }

    @Override
    public void checkParameters(Set<Integer> channels, Problems problems) {
        Set<Integer> uncovered = new TreeSet<>(channels);
        for (int i = 0; i < groups.size(); i++) {
            Group group = groups.get(i);
            Problems here = problems.at("groups").at(i);
            for (int channel : group.channels()) {
                ModelChecks.requireKnown(channel, channels, here.at("channels"));
                if (channels.contains(channel) && !uncovered.remove(channel)) {
                    here.add("channels", "channel " + channel + " is already in a group");
                }
            }
            group.interference().checkParameters(Set.copyOf(group.channels()), here.at("interference"));
            if (controlsPower() && !group.interference().controlsPower()) {
                here.add("interference", "power control must hold on all channels or on none");
            }
        }
        Lots.requireAlike(this, problems);
        if (!uncovered.isEmpty()) {
            problems.add("groups", "no group holds the channels " + uncovered);
        }
    }

    @Override
    public void checkSite(Site site, Problems problems) {
        int before = problems.count();
        for (int i = 0; i < groups.size() && problems.count() == before; i++) {
            groups.get(i).interference().checkSite(site, problems);
        }
    }

    @Override
    public Optional<String> whyUnusable(Site site) {
        List<Optional<String>> reasons = groups.stream()
                .map(group -> group.interference().whyUnusable(site))
                .toList();
        return reasons.contains(Optional.<String>empty()) ? Optional.empty() : reasons.get(0);
    }

    @Override
    public void checkReferences(Map<String, Site> sites, Problems problems) {
        for (int i = 0; i < groups.size(); i++) {
            groups.get(i)
                    .interference()
                    .checkReferences(sites, problems.at("groups").at(i).at("interference"));
        }
    }

    @Override
    public PerChannel restrictedTo(Set<String> sites) {
        return withEach(part -> part.restrictedTo(sites));
    }

    @Override
    public PerChannel among(List<Site> sites) {
        return withEach(part -> part.among(sites));
    }

    private PerChannel withEach(Function<Model, Interference> change) {
        return new PerChannel(groups.stream()
                .map(group -> new Group(group.channels(), Model.of(change.apply(group.interference()))))
                .toList());
    }

    /** The paper needs one ordering for all channels: that of the first group that has any. */
    @Override
    public double @Nullable [] sizes(Layout layout) {
        for (Group group : groups) {
            double[] sizes = group.interference().sizes(layout);
            if (sizes != null) {
                return sizes;
            }
        }
        return null;
    }

    @Override
    public void describe(Layout layout, ChannelSet channels, NetworkBuilder network) {
        groups.forEach(
                group -> group.interference().describe(layout, layout.channels().setOf(group.channels()), network));
    }
}
