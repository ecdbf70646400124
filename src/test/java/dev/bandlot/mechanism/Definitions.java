package dev.bandlot.mechanism;

import dev.bandlot.auction.Auction;
import dev.bandlot.auction.Interference;
import dev.bandlot.auction.Outcome;
import dev.bandlot.auction.Position;
import dev.bandlot.auction.Site;
import dev.bandlot.interference.AdjacentChannel;
import dev.bandlot.interference.Complete;
import dev.bandlot.interference.Contours;
import dev.bandlot.interference.Disk;
import dev.bandlot.interference.Distance2Civilized;
import dev.bandlot.interference.Distance2Disk;
import dev.bandlot.interference.Distance2Matching;
import dev.bandlot.interference.Graph;
import dev.bandlot.interference.Ieee80211;
import dev.bandlot.interference.Lots;
import dev.bandlot.interference.PerChannel;
import dev.bandlot.interference.Protocol;
import dev.bandlot.interference.Sinr;
import dev.bandlot.interference.WeightedGraph;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Feasibility straight from each model's definition, on a plane, sharing no code with the product. */
public final class Definitions {

    private final Auction auction;
    private final Map<String, Site> sitesById;
    private final Map<List<Object>, Boolean> known = new HashMap<>();

    public Definitions(Auction auction) {
        this.auction = auction;
        this.sitesById = auction.sites().stream().collect(Collectors.toMap(Site::id, site -> site));
    }

    /** Beside the incumbents. Under power control: whether any powers would do. */
    public boolean feasible(Map<String, List<Integer>> awards) {
        var held = new TreeMap<>(awards);
        auction.incumbents().forEach(incumbent -> held.put(incumbent.site(), incumbent.channels()));
        Interference model = auction.rules().interference();
        for (int channel : auction.rules().channels()) {
            List<String> sharing = held.keySet().stream()
                    .filter(site -> held.get(site).contains(channel))
                    .toList();
            if (!known.computeIfAbsent(
                    List.of(channel, sharing),
                    key -> share(
                            model, channel, sharing.stream().map(this::site).toList()))) {
                return false;
            }
        }
        return held.keySet().stream()
                .allMatch(one -> held.keySet().stream()
                        .allMatch(other ->
                                one.equals(other) || !cross(model, one, held.get(one), other, held.get(other))));
    }

    /** Under power control: whether the awards' own powers do. */
    public boolean powersServe(List<Outcome.Award> awards) {
        Sinr model = (Sinr) auction.rules().interference();
        return auction.rules().channels().stream().allMatch(channel -> {
            Map<Site, Double> powers = incumbentPowers(channel);
            awards.stream()
                    .filter(award -> award.channels().contains(channel))
                    .forEach(award -> powers.put(
                            site(award.site()),
                            ratio(award.powersDbm().get(award.channels().indexOf(channel)))));
            return serves(model, powers);
        });
    }

    private boolean cross(Interference model, String one, List<Integer> ones, String other, List<Integer> others) {
        if (coordinate(site(one), site(other))) {
            return false;
        }
        if (model instanceof AdjacentChannel adjacent) {
            return ones.stream().anyMatch(channel -> others.contains(channel + 1))
                    && !share(adjacent.adjacentChannel(), 0, List.of(site(one), site(other)));
        }
        return model instanceof Graph graph
                && graph.conflicts().stream()
                        .anyMatch(rule -> rule.channels() != null
                                && rule.sites().equals(List.of(one, other))
                                && ones.contains(rule.channels().get(0))
                                && others.contains(rule.channels().get(1)));
    }

    private boolean share(Interference model, int channel, List<Site> sites) {
        if (model instanceof AdjacentChannel adjacent) {
            return share(adjacent.sameChannel(), channel, sites);
        }
        if (model instanceof PerChannel perChannel) {
            return perChannel.groups().stream()
                    .allMatch(group ->
                            !group.channels().contains(channel) || share(group.interference(), channel, sites));
        }
        if (model instanceof Sinr sinr) {
            return sinr.controlsPower()
                    ? somePowersServe(sinr, channel, sites)
                    : serves(sinr, sites.stream().collect(Collectors.toMap(site -> site, site -> power(sinr, site))));
        }
        if (model instanceof WeightedGraph graph) {
            List<String> ids = sites.stream().map(Site::id).toList();
            return ids.stream()
                    .allMatch(to -> graph.weights().stream()
                                    .filter(entry -> entry.to().equals(to)
                                            && ids.contains(entry.from())
                                            && (entry.channel() == null || entry.channel() == channel))
                                    .mapToDouble(WeightedGraph.Weight::weight)
                                    .sum()
                            < 1);
        }
        return sites.stream()
                .allMatch(one -> sites.stream()
                        .noneMatch(other -> one != other && !coordinate(one, other) && disturbs(model, one, other)));
    }

    private static boolean coordinate(Site one, Site other) {
        return one.broker() != null
                && one.network() != null
                && one.broker().equals(other.broker())
                && one.network().equals(other.network());
    }

    /** Whether the first would disturb the second, were they not in one network. */
    public boolean disturbs(Interference model, Site one, Site other) {
        if (model instanceof Disk disk && !(one.position() instanceof Position.Planar)) {
            return SmallAreas.meet(one, other, Objects.requireNonNullElse(disk.rangeFactor(), 1.0));
        } else if (model instanceof Disk disk) {
            return distance(one.position(), other.position())
                    <= Objects.requireNonNullElse(disk.rangeFactor(), 1.0) * (one.rangeMeters() + other.rangeMeters());
        } else if (model instanceof Contours contours) {
            return SmallContours.harms(one, other, Objects.requireNonNullElse(contours.interferenceFactor(), 1.0));
        } else if (model instanceof Lots) {
            return one.lot().equals(other.lot());
        } else if (model instanceof Graph graph) {
            return graph.conflicts().contains(new Graph.Conflict(List.of(one.id(), other.id()), null));
        } else if (model instanceof Distance2Disk) {
            return auction.sites().stream()
                    .anyMatch(middle -> disturbs(new Disk(), one, middle) && disturbs(new Disk(), middle, other));
        } else if (model instanceof Distance2Civilized graph) {
            return auction.sites().stream()
                    .anyMatch(middle -> joined(graph, one, middle) && joined(graph, middle, other));
        } else if (model instanceof Protocol protocol) {
            return distance(one.sender(), other.receiver()) < (1 + protocol.delta()) * length(other);
        } else if (model instanceof Ieee80211 wifi) {
            return Stream.of(one.sender(), one.receiver())
                    .anyMatch(end -> Math.min(distance(end, other.sender()), distance(end, other.receiver()))
                            <= (1 + wifi.delta()) * length(other));
        } else if (model instanceof Distance2Matching) {
            return distance(one.sender(), other.sender()) <= one.senderRangeMeters() + other.senderRangeMeters()
                    || distance(one.sender(), other.receiver()) <= one.senderRangeMeters() + other.receiverRangeMeters()
                    || distance(one.receiver(), other.receiver())
                            <= one.receiverRangeMeters() + other.receiverRangeMeters();
        }
        return model instanceof Complete;
    }

    private static boolean joined(Distance2Civilized graph, Site one, Site other) {
        return one == other
                || graph.edges().contains(List.of(one.id(), other.id()))
                || graph.edges().contains(List.of(other.id(), one.id()));
    }

    /** Foschini and Miljanic: raising each power to what it needs reaches the least powers, if there are any. */
    private boolean somePowersServe(Sinr model, int channel, List<Site> sites) {
        Map<Site, Double> powers = incumbentPowers(channel);
        List<Site> free =
                sites.stream().filter(site -> !powers.containsKey(site)).toList();
        double cap = model.maxPowerDbm() == null ? 1e30 : ratio(model.maxPowerDbm());
        for (int pass = 0; pass < 20_000; pass++) {
            boolean raised = false;
            for (Site link : free) {
                double needed = needed(model, link, powers);
                raised |= needed > powers.getOrDefault(link, 0.0) * (1 + 1e-12);
                powers.put(link, needed);
                if (needed > cap) {
                    return false;
                }
            }
            if (!raised) {
                break;
            }
        }
        return serves(model, powers);
    }

    private Map<Site, Double> incumbentPowers(Integer channel) {
        Map<Site, Double> powers = new IdentityHashMap<>();
        auction.incumbents().stream()
                .filter(incumbent -> incumbent.channels().contains(channel))
                .forEach(incumbent -> powers.put(
                        site(incumbent.site()),
                        ratio(incumbent.powersDbm().get(incumbent.channels().indexOf(channel)))));
        return powers;
    }

    private static boolean serves(Sinr model, Map<Site, Double> powers) {
        return powers.keySet().stream().allMatch(link -> powers.get(link) >= needed(model, link, powers) * (1 - 1e-10));
    }

    private static double needed(Sinr model, Site link, Map<Site, Double> powers) {
        double interference = powers.entrySet().stream()
                .filter(other -> other.getKey() != link)
                .mapToDouble(other -> other.getValue() * gain(model, other.getKey(), link))
                .sum();
        return ratio(model.thresholdDb()) * (ratio(model.noiseDbm()) + interference) / gain(model, link, link);
    }

    private static double power(Sinr model, Site link) {
        double power = switch (model.power()) {
            case UNIFORM -> ratio(model.powerDbm());
            case LINEAR -> ratio(model.powerDbm()) * Math.pow(length(link), model.pathLossExponent());
            case SQUARE_ROOT -> ratio(model.powerDbm()) * Math.pow(length(link), model.pathLossExponent() / 2);
            default -> ratio(link.powerDbm());
        };
        return model.maxPowerDbm() == null ? power : Math.min(power, ratio(model.maxPowerDbm()));
    }

    private static double gain(Sinr model, Site from, Site to) {
        if (model.pathLosses() != null) {
            return model.pathLosses().stream()
                    .filter(loss -> loss.from().equals(from.id()) && loss.to().equals(to.id()))
                    .mapToDouble(loss -> ratio(-loss.lossDb()))
                    .sum();
        }
        return ratio(-model.lossAtOneMeterDb())
                / Math.pow(Math.max(1, distance(from.sender(), to.receiver())), model.pathLossExponent());
    }

    private Site site(String id) {
        return sitesById.get(id);
    }

    private static double length(Site link) {
        return distance(link.sender(), link.receiver());
    }

    private static double distance(Position from, Position to) {
        return Math.hypot(
                ((Position.Planar) from).x() - ((Position.Planar) to).x(),
                ((Position.Planar) from).y() - ((Position.Planar) to).y());
    }

    private static double ratio(double decibels) {
        return Math.pow(10, decibels / 10);
    }
}
