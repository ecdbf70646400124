package dev.bandlot.mechanism.ordered;

import dev.bandlot.mechanism.tile.BandOrder;
import dev.bandlot.mechanism.tile.BoundsPropagation;
import dev.bandlot.mechanism.tile.DifferenceConstraints;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Sequential tree-reweighted message passing (Kolmogorov's TRW-S) over an ordered range, for bids that are not concave. The range's
 * variables are the nodes of a Markov random field, and its constraints are the edges; the edge from a run's start to its end carries
 * the site's values. Each pass gives a proved upper bound. The bounds fall towards that of the linear program with a variable for each
 * site, start and width, which is much tighter than the concave envelopes. A pass costs the constraints times the channels.
 */
final class MessagePassing {
    private final DifferenceConstraints constraints;
    private final BoundsPropagation room;
    private final int labels;

    /** By site, start and width. */
    private final long[][][] values;

    /** By constraint and label: the last message along it, whichever way that went. */
    private final double[] messages;

    /** By variable, its constraints with earlier and with later variables. */
    private final int[][] earlier;

    private final int[][] later;
    private final double[] belief;
    private final double[] share;

    MessagePassing(OrderedProblem problem) {
        constraints = problem.order().constraints();
        room = new BoundsPropagation(constraints);
        labels = labelsOf(constraints);
        values = new long[problem.size()][labels][];
        for (int site = 0; site < values.length; site++) {
            for (int start = room.least(BandOrder.startOf(site));
                    start <= room.greatest(BandOrder.startOf(site));
                    start++) {
                values[site][start] = problem.valuesFrom(site, start);
            }
        }
        messages = new double[constraints.size() * labels];
        earlier = new int[constraints.variables()][];
        later = new int[constraints.variables()][];
        Arrays.setAll(
                earlier,
                variable -> edgesOf(variable)
                        .filter(at -> otherEnd(at, variable) < variable)
                        .toArray());
        Arrays.setAll(
                later,
                variable -> edgesOf(variable)
                        .filter(at -> otherEnd(at, variable) > variable)
                        .toArray());
        belief = new double[labels];
        share = new double[labels];
    }

    /** How many numbers its messages would take. A pass takes a few steps for each. */
    static long sizeFor(DifferenceConstraints constraints) {
        return (long) constraints.size() * labelsOf(constraints);
    }

    private static int labelsOf(DifferenceConstraints constraints) {
        return 1
                + IntStream.range(0, constraints.variables())
                        .map(constraints::highest)
                        .max()
                        .orElseThrow();
    }

    private IntStream edgesOf(int variable) {
        return IntStream.concat(
                Arrays.stream(constraints.withLeft(variable)), Arrays.stream(constraints.withRight(variable)));
    }

    private int otherEnd(int at, int variable) {
        return constraints.left(at) + constraints.right(at) - variable;
    }

    /** A pass forwards and one back. Returns the bound. */
    double iterate() {
        for (int variable = 0; variable < earlier.length; variable++) {
            update(variable, later[variable]);
        }
        double bound = 0;
        for (int variable = earlier.length - 1; variable >= 0; variable--) {
            bound += update(variable, earlier[variable]);
        }
        return bound;
    }

    /** Shares the variable's belief among these edges. Returns what was taken off to keep each maximum at 0. */
    private double update(int variable, int[] outgoing) {
        int from = room.least(variable);
        int to = room.greatest(variable);
        Arrays.fill(belief, 0);
        addMessages(earlier[variable], from, to);
        addMessages(later[variable], from, to);
        double taken = normalise(belief, 0, from, to);
        double weight = 1.0 / Math.max(earlier[variable].length, later[variable].length);
        for (int at : outgoing) {
            for (int label = from; label <= to; label++) {
                share[label] = weight * belief[label] - messages[at * labels + label];
            }
            int other = otherEnd(at, variable);
            if (at < values.length) {
                sendValues(at, other);
            } else if (other == constraints.right(at)) {
                sendToRight(at, from, to, other);
            } else {
                sendToLeft(at, from, to, other);
            }
            taken += normalise(messages, at * labels, room.least(other), room.greatest(other));
        }
        return taken;
    }

    private void addMessages(int[] edges, int from, int to) {
        for (int at : edges) {
            for (int label = from; label <= to; label++) {
                belief[label] += messages[at * labels + label];
            }
        }
    }

    private static double normalise(double[] array, int offset, int from, int to) {
        double most = Double.NEGATIVE_INFINITY;
        for (int label = from; label <= to; label++) {
            most = array[offset + label] > most ? array[offset + label] : most;
        }
        for (int label = from; label <= to; label++) {
            array[offset + label] -= most;
        }
        return most;
    }

    private void sendToRight(int at, int from, int to, int right) {
        double best = Double.NEGATIVE_INFINITY;
        for (int label = room.least(right), own = from; label <= room.greatest(right); label++) {
            for (; own <= Math.min(to, label + constraints.slack(at)); own++) {
                best = share[own] > best ? share[own] : best;
            }
            messages[at * labels + label] = best;
        }
    }

    private void sendToLeft(int at, int from, int to, int left) {
        double best = Double.NEGATIVE_INFINITY;
        for (int label = room.greatest(left), own = to; label >= room.least(left); label--) {
            for (; own >= Math.max(from, label - constraints.slack(at)); own--) {
                best = share[own] > best ? share[own] : best;
            }
            messages[at * labels + label] = best;
        }
    }

    /** A run that is longer than the site can use is not counted, as a shorter one leaves the others more room. */
    private void sendValues(int site, int receiver) {
        int start = BandOrder.startOf(site);
        int end = BandOrder.endOf(site);
        Arrays.fill(messages, site * labels, (site + 1) * labels, Double.NEGATIVE_INFINITY);
        for (int first = room.least(start); first <= room.greatest(start); first++) {
            long[] byWidth = values[site][first];
            for (int last = first; last <= Math.min(first + byWidth.length - 1, room.greatest(end)); last++) {
                double sum = (double) byWidth[last - first] + share[receiver == end ? first : last];
                int slot = site * labels + (receiver == end ? last : first);
                messages[slot] = sum > messages[slot] ? sum : messages[slot];
            }
        }
    }

    /** Fixes the variables in turn, each at its best label given those before it and the messages from those after. */
    int[] rounded() {
        BoundsPropagation left = new BoundsPropagation(constraints);
        for (int variable = 0; variable < earlier.length; variable++) {
            int from = left.least(variable);
            int to = left.greatest(variable);
            Arrays.fill(belief, 0);
            addMessages(later[variable], from, to);
            int site = variable / 2;
            if (site < values.length && variable == BandOrder.endOf(site)) {
                int start = left.least(BandOrder.startOf(site));
                long[] byWidth = values[site][start];
                for (int label = from; label <= to; label++) {
                    belief[label] += (double) byWidth[Math.min(label - start, byWidth.length - 1)];
                }
            }
            int best = from;
            for (int label = from; label <= to; label++) {
                best = belief[label] > belief[best] ? label : best;
            }
            left.restrict(variable, best, best);
        }
        return IntStream.range(0, earlier.length).map(left::least).toArray();
    }
}
