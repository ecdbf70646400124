package dev.bandlot.auction;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Collects faults under nested field names, so that one answer can name them all. */
public final class Problems {

    /** Checking stops here, so that a huge bad file is refused quickly. */
    public static final int MOST_REPORTED = 100;

    private final List<Problem> found;
    private final @Nullable Problems parent;
    private final @Nullable String name;
    private final int index;

    /** An empty collection, seen from the top of the input. */
    public Problems() {
        this(new ArrayList<>(), null, "", 0);
    }

    private Problems(List<Problem> found, @Nullable Problems parent, @Nullable String name, int index) {
        this.found = found;
        this.parent = parent;
        this.name = name;
        this.index = index;
    }

    /** The same collection, seen from a field of this place. */
    public Problems at(String field) {
        return new Problems(found, this, field, 0);
    }

    /** The same collection, seen from an element of this list. */
    public Problems at(int element) {
        return new Problems(found, this, null, element);
    }

    /**
     * Reports a fault at this place.
     *
     * @throws InvalidInputException once {@link #MOST_REPORTED} have been found
     */
    public void add(String message) {
        add(message, ErrorCode.INVALID);
    }

    /** Reports a fault with its code, as {@link #add(String)} does. */
    public void add(String message, ErrorCode code) {
        add(new Problem("", message, code));
    }

    /** Reports a fault in one field of this place, with its code. */
    public void add(String field, String message, ErrorCode code) {
        at(field).add(message, code);
    }

    /** Reports a fault whose field is named as seen from this place. */
    public void add(Problem fault) {
        found.add(fault.at(fault.field().isEmpty() ? path() : at(fault.field()).path()));
        if (found.size() >= MOST_REPORTED) {
            throwIfAny();
        }
    }

    /** Reports a fault in one field of this place, as {@link #add(String)} does. */
    public void add(String field, String message) {
        at(field).add(message);
    }

    /** Reports a number outside the closed range, or one that is not finite. An absent one passes. */
    public void requireBetween(String field, @Nullable Number value, double least, double most) {
        if (value != null && !(value.doubleValue() >= least && value.doubleValue() <= most)) {
            add(
                    field,
                    "must be between " + plain(least) + " and " + plain(most),
                    ErrorCode.of("out-of-range").with("least", plain(least)).with("most", plain(most)));
        }
    }

    /** The faults in the whole collection so far, wherever they are. A rise shows that a step found one. */
    public int count() {
        return found.size();
    }

    /** Throws {@link InvalidInputException} with all the collection's faults, if it has any. */
    public void throwIfAny() {
        if (!found.isEmpty()) {
            throw new InvalidInputException(found);
        }
    }

    private String path() {
        String above = parent == null ? "" : parent.path();
        if (name == null) {
            return above + "[" + index + "]";
        }
        return above.isEmpty() ? name : above + "." + name;
    }

    private static String plain(double number) {
        return BigDecimal.valueOf(number).stripTrailingZeros().toPlainString();
    }
}
