package dev.bandlot.app.cli;

import dev.bandlot.auction.Transmitter;
import dev.bandlot.propagation.Coverage;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Compares the contours that a file gives a transmitter with those that were worked out for it. */
record ContourCheck(double toleranceMeters) {

    /** One line for each contour that differs, with its largest difference. */
    List<String> differences(Transmitter given, Coverage coverage) {
        List<String> lines = new ArrayList<>();
        compare("serviceMeters", given.serviceMeters(), coverage.serviceMeters(), lines);
        compare("interferenceMeters", given.interferenceMeters(), coverage.interferenceMeters(), lines);
        return lines;
    }

    private void compare(String field, @Nullable List<Double> given, List<Double> expected, List<String> lines) {
        if (given == null || given.isEmpty()) {
            lines.add(field + " is missing");
            return;
        }
        int bearings = Math.max(given.size(), expected.size());
        if (given.size() != expected.size() && Math.min(given.size(), expected.size()) > 1) {
            lines.add(field + " has " + given.size() + " radii, not " + expected.size());
            return;
        }
        int differing = 0;
        int worst = 0;
        for (int i = 0; i < bearings; i++) {
            double difference = Math.abs(at(given, i) - at(expected, i));
            differing += difference > toleranceMeters ? 1 : 0;
            worst = difference > Math.abs(at(given, worst) - at(expected, worst)) ? i : worst;
        }
        if (differing > 0) {
            String where = bearings == 1
                    ? ""
                    : " on " + differing + " of " + bearings + " bearings, most at " + plain(worst * 360.0 / bearings)
                            + " degrees";
            lines.add(field + " differs" + where + ": " + plain(at(given, worst)) + " m in the file, "
                    + plain(at(expected, worst)) + " m worked out");
        }
    }

    /** A circle has the same radius on every bearing. */
    private static double at(List<Double> radii, int bearing) {
        return radii.get(radii.size() == 1 ? 0 : bearing);
    }

    private static String plain(double number) {
        return BigDecimal.valueOf(number).stripTrailingZeros().toPlainString();
    }
}
