package dev.bandlot.interference;

import dev.bandlot.auction.Problems;
import dev.bandlot.auction.Site;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The additive model whose weights are listed explicitly. Entries for the same pair and channel add up. */
public record WeightedGraph(List<Weight> weights) implements Model {

    /** The share of one site's tolerance that another uses up. Without {@code channel} it holds on every channel. */
    public record Weight(
            String from, String to, double weight, @Nullable Integer channel) {}

    @Override
    public boolean weighted() {
        return true;
    }

    @Override
    public void checkParameters(Set<Integer> channels, Problems problems) {
        for (int i = 0; i < weights.size(); i++) {
            Weight entry = weights.get(i);
            Problems here = problems.at("weights").at(i);
            ModelChecks.requirePair(List.of(entry.from(), entry.to()), here);
            if (!Double.isFinite(entry.weight()) || entry.weight() < 0) {
                here.add("weight", "must be a finite number, 0 or more");
            }
            if (entry.channel() != null) {
                ModelChecks.requireKnown(entry.channel(), channels, here.at("channel"));
            }
        }
    }

    @Override
    public void checkReferences(Map<String, Site> sites, Problems problems) {
        for (int i = 0; i < weights.size(); i++) {
            ModelChecks.requireKnown(
                    weights.get(i).from(), sites, problems.at("weights").at(i).at("from"));
            ModelChecks.requireKnown(
                    weights.get(i).to(), sites, problems.at("weights").at(i).at("to"));
        }
    }

    @Override
    public WeightedGraph restrictedTo(Set<String> sites) {
        return new WeightedGraph(weights.stream()
                .filter(entry -> sites.contains(entry.from()) && sites.contains(entry.to()))
                .toList());
    }

    @Override
    public void describe(Layout layout, ChannelSet channels, NetworkBuilder network) {
        List<SparsePairMatrix.Entry> everywhere = new ArrayList<>();
        Map<Integer, List<SparsePairMatrix.Entry>> byChannel = new HashMap<>();
        for (Weight given : weights) {
            SparsePairMatrix.Entry entry = new SparsePairMatrix.Entry(
                    layout.indexOf(given.from()), layout.indexOf(given.to()), given.weight());
            if (given.weight() > 0 && layout.isActive(entry.from()) && layout.isActive(entry.to())) {
                Integer channel = given.channel();
                (channel == null ? everywhere : byChannel.computeIfAbsent(channel, unused -> new ArrayList<>()))
                        .add(entry);
            }
        }
        Weights common = new SparsePairMatrix(everywhere);
        for (int channel : channels.toArray()) {
            List<SparsePairMatrix.Entry> own = byChannel.get(layout.channels().number(channel));
            network.setWeights(
                    channel,
                    own == null
                            ? common
                            : new SparsePairMatrix(Stream.concat(everywhere.stream(), own.stream())
                                    .toList()));
        }
    }
}
