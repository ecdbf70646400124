package dev.bandlot.mechanism.lottery;

import dev.bandlot.mechanism.solver.IncrementalLinearProgram;
import dev.bandlot.mechanism.solver.SparseVector;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The part of a polytope's program that a solve has needed so far: some rows and some shares of each site. Row {@code v}
 * holds site {@code v}'s total to 1. One thread uses one {@link #copy}.
 */
final class RestrictedMaster {

    /** A row or a column, with its number in the program. */
    sealed interface Part {
        int site();
    }

    record Row(int number, int site, BundleMixture channels) implements Part {}

    record Column(int number, RangeColumn share) implements Part {
        @Override
        public int site() {
            return share.site();
        }
    }

    /**
     * A column that is at least the sum of a site's shares, and the row that makes it so. The site's rows from
     * {@code firstRow} on hold it in place of all those shares, which would tie every channel to every other and fill the
     * basis's factors in.
     */
    record Total(int column, int row, int site, int firstRow) implements Part {}

    private static final int LEAST_ROWS_FOR_TOTAL = 2;
    private static final int LEAST_SHARES_FOR_TOTAL = 10;
    private static final Row[] NO_ROWS = {};
    private static final Column[] NO_COLUMNS = {};

    private final Polytope polytope;
    private final LoadGraph links;
    private final IncrementalLinearProgram program;
    /** By site. A list is replaced and never changed, so copies share them. */
    private final Row[][] rows;

    private final Column[][] columns;
    private final @Nullable Total[] totals;
    /** By number; null for rows that are not the polytope's. */
    private Part[] parts;

    private final SparseVector entries = new SparseVector();
    /** Where each number last stood among the entries, so that two links of one pair add up. */
    private int[] places = {};

    private long steps;

    RestrictedMaster(Polytope polytope) {
        this.polytope = polytope;
        links = polytope.links();
        parts = new Part[8 * links.size()];
        program = new IncrementalLinearProgram(parts.length);
        rows = new Row[links.size()][];
        columns = new Column[links.size()][];
        totals = new Total[links.size()];
        Arrays.fill(rows, NO_ROWS);
        Arrays.fill(columns, NO_COLUMNS);
        for (int site = 0; site < links.size(); site++) {
            program.addGroup();
        }
    }

    private RestrictedMaster(RestrictedMaster original) {
        polytope = original.polytope;
        links = original.links;
        program = original.program.copy();
        rows = original.rows.clone();
        columns = original.columns.clone();
        totals = original.totals.clone();
        parts = original.parts.clone();
    }

    /** Of a solved program, which must not change afterwards. */
    RestrictedMaster copy() {
        return new RestrictedMaster(this);
    }

    /** Ends a variant, by going back to what this is a copy of. */
    void revertTo(RestrictedMaster original) {
        for (int number = original.program.size(); number < program.size(); number++) {
            int site = parts[number].site();
            rows[site] = original.rows[site];
            columns[site] = original.columns[site];
            totals[site] = original.totals[site];
        }
        program.revert();
        steps = 0;
    }

    Polytope polytope() {
        return polytope;
    }

    IncrementalLinearProgram program() {
        return program;
    }

    /** Only for numbers past the sites' totals. */
    Part part(int number) {
        return parts[number];
    }

    Row[] rowsOf(int site) {
        steps += 4 + 6L * rows[site].length;
        return rows[site];
    }

    Column[] columnsOf(int site) {
        steps += 4 + 6L * columns[site].length;
        return columns[site];
    }

    /** The steps of work that reading and adding took since the last call. */
    long drainSteps() {
        long taken = steps;
        steps = 0;
        return taken;
    }

    /** A column's amount, or a row's price. */
    double level(int number) {
        return program.level(number);
    }

    double totalOf(int site) {
        double total = 0;
        for (Column column : columns[site]) {
            total += level(column.number());
        }
        return total;
    }

    /** What each of the site's shares pays, whichever its channels. */
    double ownPrice(int site) {
        gatherOwn(site);
        return priceOfEntries();
    }

    private double priceOfEntries() {
        double price = 0;
        for (int i = 0; i < entries.size(); i++) {
            price += entries.value(i) * level(entries.index(i));
        }
        return price;
    }

    /** The share's value less the prices of its rows. */
    double surplus(RangeColumn share) {
        gather(share);
        return share.value() - priceOfEntries();
    }

    boolean has(RangeColumn share) {
        for (Column column : columnsOf(share.site())) {
            if (column.share().whole() == share.whole()
                    && column.share().channels().equals(share.channels())) {
                return true;
            }
        }
        return false;
    }

    /** Adds shares of one site, each at its own value or, if that is positive, at this one. */
    void addShares(int site, List<RangeColumn> shares, double value) {
        Column[] longer = Arrays.copyOf(columns[site], columns[site].length + shares.size());
        for (int i = 0; i < shares.size(); i++) {
            RangeColumn share = shares.get(i);
            gather(share);
            Column column = new Column(program.addColumn(value > 0 ? value : share.value(), entries), share);
            longer[columns[site].length + i] = column;
            remember(column.number(), column);
        }
        columns[site] = longer;
    }

    private void gatherOwn(int site) {
        entries.clear();
        entries.add(site, 1);
        Total total = totals[site];
        int direct = total != null ? total.firstRow() : polytope.countsOwnShares() ? rows[site].length : 0;
        for (int i = 0; i < direct; i++) {
            entries.add(rows[site][i].number(), 1);
        }
        if (total != null) {
            entries.add(total.row(), 1);
        }
    }

    private void gather(RangeColumn share) {
        gatherOwn(share.site());
        for (LoadGraph.Link link : links.outgoing()[share.site()]) {
            for (Row row : rowsOf(link.receiver())) {
                enter(row.number(), link, share, row.channels());
            }
        }
    }

    /**
     * Returns false if the row is there already, and only rounding made it look broken.
     *
     * @param gainsShares whether the site has more shares to come
     */
    boolean addRow(int site, BundleMixture channels, boolean gainsShares) {
        for (Row row : rowsOf(site)) {
            if (row.channels().equals(channels)) {
                return false;
            }
        }
        Total total = totalFor(site, gainsShares);
        entries.clear();
        if (total != null) {
            entries.add(total.column(), 1);
        } else if (polytope.countsOwnShares()) {
            enterShares(site);
        }
        for (LoadGraph.Link link : links.incoming()[site]) {
            for (Column column : columnsOf(link.sender())) {
                enter(column.number(), link, column.share(), channels);
            }
        }
        Row row = new Row(program.addRow(polytope.limit(), entries), site, channels);
        rows[site] = Arrays.copyOf(rows[site], rows[site].length + 1);
        rows[site][rows[site].length - 1] = row;
        remember(row.number(), row);
        return true;
    }

    /** Adds the site's total if it has come to be worth having. */
    private @Nullable Total totalFor(int site, boolean gainsShares) {
        if (totals[site] == null
                && polytope.countsOwnShares()
                && rows[site].length >= LEAST_ROWS_FOR_TOTAL
                && (gainsShares || columns[site].length >= LEAST_SHARES_FOR_TOTAL)) {
            entries.clear();
            int column = program.addColumn(0, entries);
            entries.add(column, -1);
            enterShares(site);
            Total total = new Total(column, program.addRow(0, entries), site, rows[site].length);
            remember(total.column(), total);
            remember(total.row(), total);
            totals[site] = total;
        }
        return totals[site];
    }

    private void enterShares(int site) {
        for (Column column : columns[site]) {
            entries.add(column.number(), 1);
        }
    }

    private void enter(int number, LoadGraph.Link link, RangeColumn share, BundleMixture row) {
        double coefficient = share.whole() ? 1 : polytope.coefficient(link, share.channels(), row);
        steps += 25;
        if (coefficient > 0) {
            if (number >= places.length) {
                places = Arrays.copyOf(places, 2 * number + 1);
            }
            int place = places[number];
            if (place < entries.size() && entries.index(place) == number) {
                entries.set(place, entries.value(place) + coefficient);
            } else {
                places[number] = entries.size();
                entries.add(number, coefficient);
            }
        }
    }

    private void remember(int number, Part part) {
        if (number >= parts.length) {
            parts = Arrays.copyOf(parts, 2 * number);
        }
        parts[number] = part;
    }
}
