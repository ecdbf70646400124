package dev.bandlot.trading.award;

import java.sql.Array;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.Collection;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Reads and writes the columns {@code channels} and {@code powers_dbm}, which awards and leases share. */
final class ChannelColumns {

    private ChannelColumns() {}

    static List<Integer> channels(ResultSet row) throws SQLException {
        return List.of((Integer[]) row.getArray("channels").getArray());
    }

    static @Nullable List<Double> powers(ResultSet row) throws SQLException {
        Array powers = row.getArray("powers_dbm");
        return powers == null ? null : List.of((Double[]) powers.getArray());
    }

    /** One array's literal for each row, since {@code unnest} would flatten an array of arrays. */
    static <T> String[] literals(Collection<T> rows, Function<T, @Nullable List<? extends Number>> column) {
        return rows.stream().map(row -> literal(column.apply(row))).toArray(String[]::new);
    }

    static @Nullable String literal(@Nullable List<? extends Number> numbers) {
        return numbers == null
                ? null
                : numbers.stream().map(Object::toString).collect(Collectors.joining(",", "{", "}"));
    }
}
