package dev.bandlot.mechanism.lottery;

import dev.bandlot.mechanism.solver.IncrementalLinearProgram;
import dev.bandlot.mechanism.solver.SparseVector;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The restricted master problem: the rows and columns of a {@link Polytope} that have been generated so far, indexed by
 * site. It computes the coefficients of each new row or column. Row {@code v} limits the sum of site {@code v}'s
 * columns to 1. The class is not thread-safe: each thread re-solves its own {@link #copy}.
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
     * An auxiliary column that is at least the sum of a site's columns, and the row that enforces that. The site's rows
     * from {@code firstRow} on contain this one column in place of all those. Otherwise each of the site's columns
     * would stand in each of its rows, and that dense block would fill in the basis's factors.
     */
    record Total(int column, int row, int site, int firstRow) implements Part {}

    private static final int LEAST_ROWS_FOR_TOTAL = 2;
    private static final int LEAST_COLUMNS_FOR_TOTAL = 10;
    private static final Row[] NO_ROWS = {};
    private static final Column[] NO_COLUMNS = {};

    private final Polytope polytope;
    private final LoadGraph links;
    private final IncrementalLinearProgram program;
    /** By site. An inner array is replaced and never changed, so copies of the master can share it. */
    private final Row[][] rows;

    private final Column[][] columns;
    private final @Nullable Total[] totals;
    /** By number; null for rows that are not the polytope's. */
    private Part[] parts;

    private final SparseVector entries = new SparseVector();
    /**
     * Each number's last position in {@link #entries}, so that two links between the same sites add up in one entry.
     */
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

    /** A copy for re-solves. This master must be solved, and must not change afterwards. */
    RestrictedMaster copy() {
        return new RestrictedMaster(this);
    }

    /** Ends a re-solve, by reverting to the master that this is a copy of. */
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

    /** The row or column with this number, which must not be one of the sites' at-most-1 rows. */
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

    /** A column's primal value, or a row's dual value. */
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

    /** The sum of the dual values that every column of the site pays, whatever its channels. */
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

    /** The column's reduced profit: its value less the dual values of its rows. */
    double reducedProfit(RangeColumn share) {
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

    /** Adds columns of one site. If {@code value} is positive, it replaces each column's own objective coefficient. */
    void addColumns(int site, List<RangeColumn> shares, double value) {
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
        int direct = total != null ? total.firstRow() : polytope.countsOwnColumns() ? rows[site].length : 0;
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
     * Adds a row. Returns false if it is there already, and only rounding error made it look violated.
     *
     * @param gainsColumns whether pricing may add more columns of this site
     */
    boolean addRow(int site, BundleMixture channels, boolean gainsColumns) {
        for (Row row : rowsOf(site)) {
            if (row.channels().equals(channels)) {
                return false;
            }
        }
        Total total = totalFor(site, gainsColumns);
        entries.clear();
        if (total != null) {
            entries.add(total.column(), 1);
        } else if (polytope.countsOwnColumns()) {
            enterOwnColumns(site);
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

    /** The site's {@link Total}, which is created once the site has enough rows and columns to benefit; else null. */
    private @Nullable Total totalFor(int site, boolean gainsColumns) {
        if (totals[site] == null
                && polytope.countsOwnColumns()
                && rows[site].length >= LEAST_ROWS_FOR_TOTAL
                && (gainsColumns || columns[site].length >= LEAST_COLUMNS_FOR_TOTAL)) {
            entries.clear();
            int column = program.addColumn(0, entries);
            entries.add(column, -1);
            enterOwnColumns(site);
            Total total = new Total(column, program.addRow(0, entries), site, rows[site].length);
            remember(total.column(), total);
            remember(total.row(), total);
            totals[site] = total;
        }
        return totals[site];
    }

    private void enterOwnColumns(int site) {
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
