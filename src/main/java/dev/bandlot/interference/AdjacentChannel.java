package dev.bandlot.interference;

import dev.bandlot.auction.Problems;
import dev.bandlot.auction.Site;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A combination of two models: one for sites on the same channel, and a binary one for the pairs that may not hold
 * consecutive channels.
 */
public record AdjacentChannel(Model sameChannel, Model adjacentChannel) implements CombinedModel {

    @Override
    public boolean weighted() {
        return sameChannel.weighted();
    }

    @Override
    public boolean controlsPower() {
        return sameChannel.controlsPower();
    }

    @Override
    public List<Model> parts() {
        return List.of(sameChannel, adjacentChannel);
    }

    @Override
    public double reachFactor(int channel) {
        return sameChannel.reachFactor(channel);
    }

    @Override
    public void checkParameters(Set<Integer> channels, Problems problems) {
        sameChannel.checkParameters(channels, problems.at("sameChannel"));
        adjacentChannel.checkParameters(channels, problems.at("adjacentChannel"));
        Lots.requireAlike(this, problems);
        if (!(adjacentChannel instanceof PairwiseModel)) {
            problems.add(
                    "adjacentChannel",
                    "must be a binary model that names no channels, such as disk or protocol; to list pairs, use the graph model");
        }
    }

    @Override
    public void checkSite(Site site, Problems problems) {
        int before = problems.count();
        sameChannel.checkSite(site, problems);
        if (problems.count() == before) {
            adjacentChannel.checkSite(site, problems);
        }
    }

    @Override
    public Optional<String> whyUnusable(Site site) {
        return sameChannel.whyUnusable(site);
    }

    @Override
    public void checkReferences(Map<String, Site> sites, Problems problems) {
        sameChannel.checkReferences(sites, problems.at("sameChannel"));
        adjacentChannel.checkReferences(sites, problems.at("adjacentChannel"));
    }

    @Override
    public AdjacentChannel restrictedTo(Set<String> sites) {
        return new AdjacentChannel(
                Model.of(sameChannel.restrictedTo(sites)), Model.of(adjacentChannel.restrictedTo(sites)));
    }

    @Override
    public AdjacentChannel among(List<Site> sites) {
        return new AdjacentChannel(Model.of(sameChannel.among(sites)), Model.of(adjacentChannel.among(sites)));
    }

    @Override
    public double @Nullable [] sizes(Layout layout) {
        return sameChannel.sizes(layout);
    }

    @Override
    public void describe(Layout layout, ChannelSet channels, NetworkBuilder network) {
        sameChannel.describe(layout, channels, network);
        List<int[]> consecutive = new ArrayList<>();
        for (int channel : channels.toArray()) {
            if (layout.channels().adjoinsNext(channel) && channels.contains(channel + 1)) {
                consecutive.add(new int[] {channel, channel + 1});
                consecutive.add(new int[] {channel + 1, channel});
            }
        }
        if (!consecutive.isEmpty()) {
            ChannelRule rule = ChannelRule.of(consecutive);
            ((PairwiseModel) adjacentChannel)
                    .forEachConflict(layout, (first, second) -> network.addConflict(first, second, rule));
        }
    }
}
