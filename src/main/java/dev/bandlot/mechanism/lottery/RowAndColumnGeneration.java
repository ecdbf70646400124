package dev.bandlot.mechanism.lottery;

import dev.bandlot.mechanism.solver.HandoverPolicy;
import dev.bandlot.mechanism.solver.IncrementalLinearProgram;
import dev.bandlot.mechanism.solver.IndexSet;
import dev.bandlot.mechanism.solver.LotteryBudget;
import dev.bandlot.mechanism.solver.RowAndColumnOracle;
import dev.bandlot.mechanism.solver.Work;
import dev.bandlot.mechanism.value.Offer;
import dev.bandlot.mechanism.value.Valuation;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Solves a polytope's program by growing a {@link RestrictedMaster} of it: with the rows that its optimum breaks, and then with
 * the shares that its prices leave a surplus. When there are neither, that optimum is the whole program's.
 *
 * <p>No coefficient of a share is negative. So in a variant only rows that hold a share whose amount rose can break, and only shares
 * in a row whose price fell can gain, and no others are looked at.
 */
final class RowAndColumnGeneration {

    /**
     * How eagerly a program grows.
     *
     * @param firstCrowd in a dense graph a few rows or shares do the work of all their neighbours', so at first only so
     *     many are taken
     * @param roundsPerExtraRow a site that keeps breaking rows may add one more at a time after so many rounds
     */
    private record Pace(int firstCrowd, int roundsPerExtraRow) {

        static final Pace FOR_ROWS_ALONE = new Pace(2, 2);

        /** Each row that comes late makes the shares found so far a worse choice. */
        static final Pace WITH_SHARES = new Pace(8, 1);
    }

    private static final int SHARES_PER_QUERY = 3;
    private static final int STEPS_PER_SITE = 100;

    /** What a site would add, and how much it matters. */
    private record Proposal(int site, double urgency, List<BundleMixture> rows, List<RangeColumn> shares)
            implements Comparable<Proposal> {
        @Override
        public int compareTo(Proposal other) {
            return Double.compare(other.urgency, urgency);
        }
    }

    /** A bid whose offers are not all columns, with the value of its best. */
    record Unlisted(Valuation valuation, double best) {
        static Unlisted of(Valuation valuation, Offer best) {
            return new Unlisted(valuation, Math.max(RangeColumn.LEAST_VALUE, (double) best.net()));
        }
    }

    private final RestrictedMaster restriction;
    private final IncrementalLinearProgram program;
    private final Polytope polytope;
    private final LoadGraph links;
    private final @Nullable Unlisted[] unlisted;
    private final boolean hasUnlisted;
    private final Pace pace;
    private final IndexSet moved = new IndexSet();
    private final IndexSet affected = new IndexSet();
    /** For each site, how many of its neighbours have added something in this round. */
    private final int[] crowds;

    private final BitSet barred = new BitSet();
    private boolean variant;
    private int rounds;

    /** @param unlisted by site; null where all offers are columns */
    RowAndColumnGeneration(RestrictedMaster restriction, @Nullable Unlisted[] unlisted) {
        this.restriction = restriction;
        this.unlisted = unlisted;
        program = restriction.program();
        polytope = restriction.polytope();
        links = polytope.links();
        boolean any = false;
        for (Unlisted bid : unlisted) {
            any |= bid != null;
        }
        hasUnlisted = any;
        pace = any ? Pace.WITH_SHARES : Pace.FOR_ROWS_ALONE;
        crowds = new int[links.size()];
        moved.reserve(links.size());
        affected.reserve(links.size());
    }

    RestrictedMaster restriction() {
        return restriction;
    }

    void solve(Work work, HandoverPolicy patience) {
        rounds = 0;
        program.solve(
                new RowAndColumnOracle() {
                    @Override
                    public boolean addRows() {
                        return add(brokenRows(work), work);
                    }

                    @Override
                    public boolean addColumns() {
                        return hasUnlisted && add(gainfulShares(work), work);
                    }
                },
                work,
                patience);
    }

    /** On a copy of a solved program. */
    void solveWithout(int[] sites, Work work, HandoverPolicy patience) {
        variant = true;
        barred.clear();
        for (int site : sites) {
            barred.set(site);
            program.bar(site);
        }
        solve(work, patience);
    }

    private List<Proposal> brokenRows(Work work) {
        findAffected(true);
        List<Proposal> proposals = new ArrayList<>();
        for (int i = 0; i < affected.size(); i++) {
            int site = affected.get(i);
            Polytope.Breach breach = links.incoming()[site].length == 0
                    ? null
                    : polytope.breach(site, restriction, 1 + rounds / pace.roundsPerExtraRow());
            if (breach != null) {
                proposals.add(new Proposal(site, breach.excess(), breach.rows(), List.of()));
            }
            LotteryBudget.charge(work, STEPS_PER_SITE + restriction.drainSteps());
        }
        return proposals;
    }

    private List<Proposal> gainfulShares(Work work) {
        findAffected(false);
        List<Proposal> proposals = new ArrayList<>();
        for (int i = 0; i < affected.size(); i++) {
            int site = affected.get(i);
            Unlisted bid = unlisted[site];
            if (bid != null && !barred.get(site) && gains(bid.best() - restriction.ownPrice(site), bid.best())) {
                propose(site, bid.valuation(), proposals);
                LotteryBudget.charge(
                        work, 5 * (STEPS_PER_SITE + bid.valuation().workPerDemand()) + restriction.drainSteps());
            }
        }
        return proposals;
    }

    private void propose(int site, Valuation valuation, List<Proposal> proposals) {
        List<RangeColumn> shares = new ArrayList<>();
        double most = 0;
        for (RangeColumn share : polytope.demand(site, valuation, restriction, SHARES_PER_QUERY)) {
            double surplus = restriction.surplus(share);
            if (!gains(surplus, share.value())) {
                break;
            }
            if (!restriction.has(share)) {
                shares.add(share);
                most = Math.max(most, surplus);
            }
        }
        if (!shares.isEmpty()) {
            proposals.add(new Proposal(site, most, List.of(), shares));
        }
    }

    private static boolean gains(double surplus, double value) {
        return surplus > RangeColumn.LEAST_VALUE / 10 + 1e-13 * value;
    }

    /** The sites whose rows may be broken, or else those whose shares may gain. */
    private void findAffected(boolean byAmounts) {
        affected.clear();
        if (!variant) {
            for (int site = 0; site < links.size(); site++) {
                affected.add(site);
            }
            return;
        }
        moved.clear();
        IndexSet changed = program.changed();
        for (int i = 0; i < changed.size(); i++) {
            int number = changed.get(i);
            double rise = program.level(number) - program.firstLevel(number);
            if (byAmounts ? rise > 0 : rise < 0) {
                RestrictedMaster.Part part = number < links.size() ? null : restriction.part(number);
                if (part instanceof RestrictedMaster.Column == byAmounts) {
                    (part == null ? affected : moved).add(part == null ? number : part.site());
                }
            }
        }
        for (int i = 0; i < moved.size(); i++) {
            affected.add(moved.get(i));
            for (LoadGraph.Link link : (byAmounts ? links.outgoing() : links.incoming())[moved.get(i)]) {
                affected.add(byAmounts ? link.receiver() : link.sender());
            }
        }
    }

    private boolean add(List<Proposal> proposals, Work work) {
        int crowd = pace.firstCrowd() + rounds;
        boolean crowded = proposals.size() > crowd;
        Collections.sort(proposals);
        for (Proposal proposal : proposals) {
            crowds[proposal.site()] = 0;
        }
        int before = program.size();
        for (Proposal proposal : proposals) {
            int size = program.size();
            if (crowds[proposal.site()] < crowd) {
                for (BundleMixture row : proposal.rows()) {
                    restriction.addRow(proposal.site(), row, unlisted[proposal.site()] != null);
                }
                if (!proposal.shares().isEmpty()) {
                    restriction.addShares(proposal.site(), proposal.shares(), 0);
                }
                LotteryBudget.charge(work, STEPS_PER_SITE + restriction.drainSteps());
            }
            if (crowded && program.size() > size) {
                countAround(proposal.site());
            }
        }
        rounds += program.size() > before ? 1 : 0;
        return program.size() > before;
    }

    private void countAround(int site) {
        for (LoadGraph.Link link : links.incoming()[site]) {
            crowds[link.sender()]++;
        }
        for (LoadGraph.Link link : links.outgoing()[site]) {
            crowds[link.receiver()]++;
        }
    }
}
