package dev.bandlot.interference;

import dev.bandlot.auction.Incumbent;
import java.util.Arrays;
import java.util.Objects;

/**
 * The channels held during a clearing: by the incumbents, and then by the winners of each tile. Several threads may use
 * one instance at once, for sites that have no holder or neighbour in common.
 */
public final class Occupancy {

    private final Network network;
    private final ChannelSet[] held;
    /** For each holder and held channel, the weight coming in from the other holders. */
    private final double[][] loads;

    private final InterferenceMargin margin;

    /** Starts with the incumbents on the air, and keeps no room for later tiles. */
    public Occupancy(Network network) {
        this(network, new int[0]);
    }

    /**
     * Starts with the incumbents on the air.
     *
     * @param toCome the sites of all tiles, for which earlier winners keep part of their tolerance free
     */
    public Occupancy(Network network, int[] toCome) {
        this.network = network;
        this.margin = new InterferenceMargin(network, toCome);
        this.held = new ChannelSet[network.layout().size()];
        this.loads = new double[held.length][];
        Arrays.fill(held, ChannelSet.EMPTY);
        for (Incumbent incumbent : network.layout().incumbents()) {
            add(network.layout().indexOf(incumbent.site()), network.channels().setOf(incumbent.channels()));
        }
    }

    /** Releases the tolerance that was kept free for these sites. Call it as their tile starts. */
    public void admit(int[] sites) {
        margin.release(sites);
    }

    /** Puts a site that holds nothing yet on the air. It does not check that the site fits. */
    public void add(int site, ChannelSet channels) {
        if (network.weighted()) {
            loads[site] = new double[network.channels().count()];
        }
        for (Network.Layer layer : network.layers()) {
            ChannelSet taken = channels.and(layer.channels());
            for (int holder : holdersNear(site, layer.weights(), taken)) {
                double outgoing = layer.weights().weight(site, holder);
                double incoming = layer.weights().weight(holder, site);
                taken.addWhereShared(held[holder], outgoing, loads[holder]);
                taken.addWhereShared(held[holder], incoming, loads[site]);
            }
        }
        held[site] = channels;
    }

    /** The site's channels, which are none unless it is an incumbent or has won. */
    public ChannelSet heldBy(int site) {
        return held[site];
    }

    /** The weight that a holder can still take on one of its channels. */
    public double roomOf(int holder, int channel) {
        return Weights.LIMIT - loads[holder][channel] - margin.keptBy(holder, channel);
    }

    /** The site's permitted channels, less those that a holder shuts by a binary conflict. */
    public ChannelSet unblocked(int site) {
        ChannelSet open = network.permitted(site);
        for (int neighbour : network.conflicts().neighbours(site)) {
            if (!held[neighbour].isEmpty()) {
                open = open.without(Objects.requireNonNull(network.conflicts().rule(neighbour, site))
                        .shutBy(held[neighbour]));
            }
        }
        return open;
    }

    /** The channels that the site could take if no other newcomer took any. */
    public ChannelSet openTo(int site) {
        ChannelSet open = unblocked(site);
        if (!network.weighted()) {
            return open;
        }
        double[] incoming = loadOn(site);
        for (Network.Layer layer : network.layers()) {
            for (int holder : holdersNear(site, layer.weights(), layer.channels())) {
                double outgoing = layer.weights().weight(site, holder);
                for (int channel : held[holder].and(layer.channels()).toArray()) {
                    if (outgoing > 0 && outgoing >= roomOf(holder, channel)) {
                        incoming[channel] = Double.POSITIVE_INFINITY;
                    }
                }
            }
        }
        return open.filter(channel -> incoming[channel] < Weights.LIMIT);
    }

    /** The weight that the holders would put on a newcomer, plus the margin that it keeps free, for each channel. */
    public double[] loadOn(int site) {
        double[] incoming = new double[network.channels().count()];
        Arrays.setAll(incoming, channel -> margin.keptBy(site, channel));
        for (Network.Layer layer : network.layers()) {
            for (int holder : holdersNear(site, layer.weights(), layer.channels())) {
                held[holder].addWhereShared(layer.channels(), layer.weights().weight(holder, site), incoming);
            }
        }
        return incoming;
    }

    /** The other sites within the reach of these weights that hold one of the channels. */
    public int[] holdersNear(int site, Weights weights, ChannelSet channels) {
        int[] near = weights.neighbours(site);
        int[] holders = new int[near.length];
        int count = 0;
        for (int other : near) {
            if (other != site && held[other].intersects(channels)) {
                holders[count++] = other;
            }
        }
        return Arrays.copyOf(holders, count);
    }
}
