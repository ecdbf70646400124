package dev.bandlot.formats.table;

import dev.bandlot.formats.upload.Numbers;
import dev.bandlot.formats.upload.UnreadableValue;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The units of length and power that people write in a title, in a cell or in a column of their own. */
public enum Unit {
    METER("m", Kind.LENGTH, "1", "meter meters metre metres mete metro metros metri metern mtr mtrs"),
    KILOMETER(
            "km",
            Kind.LENGTH,
            "1000",
            "kms kilometer kilometers kilometre kilometres kilometros quilometros kilometern chilometri"),
    CENTIMETER("cm", Kind.LENGTH, "0.01", "centimeters centimetres"),
    FOOT("ft", Kind.LENGTH, "0.3048", "foot feet pieds pies fuss"),
    SURVEY_FOOT("ftUS", Kind.LENGTH, "0.3048006096012192", "usft usfeet ussurveyfoot ussurveyfeet"),
    YARD("yd", Kind.LENGTH, "0.9144", "yds yard yards"),
    MILE("mi", Kind.LENGTH, "1609.344", "mile miles meilen millas milhas miglia statutemile statutemiles"),
    NAUTICAL_MILE("nmi", Kind.LENGTH, "1852", "nm seemeilen nauticalmile nauticalmiles"),
    DBM("dBm", Kind.POWER, "0", "dbmw"),
    DBW("dBW", Kind.POWER, "30", "dbwatt"),
    DBK("dBk", Kind.POWER, "60", "dbkw"),
    DBUW("dBµW", Kind.POWER, "-30", "dbuw"),
    MICROWATT("µW", Kind.POWER, "0.001", "uw microwatt microwatts"),
    MILLIWATT("mW", Kind.POWER, "1", "milliwatt milliwatts"),
    WATT("W", Kind.POWER, "1000", "watt watts"),
    KILOWATT("kW", Kind.POWER, "1000000", "kilowatt kilowatts");

    public enum Kind {
        LENGTH,
        POWER;

        /** What a bare number counts in, and what every value is turned into. */
        Unit base() {
            return this == LENGTH ? METER : DBM;
        }

        public @Nullable Unit find(String written) {
            // In capitals it may be a radar's megawatts.
            Unit unit = written.equals("MW")
                    ? null
                    : BY_SPELLING.get(Title.key(written).replace('μ', 'u'));
            return unit != null && unit.kind == this ? unit : null;
        }

        public Unit parse(String written) {
            Unit unit = find(written);
            if (unit == null) {
                throw new UnreadableValue(
                        this == LENGTH
                                ? "must be a length in m, km, ft, yd, mi or nmi"
                                : "must be a power in dBm, dBW, mW, W or kW");
            }
            return unit;
        }

        /** The units of this kind that a title names. */
        public List<Unit> in(Title title) {
            return title.words().stream()
                    .map(BY_SPELLING::get)
                    .filter(unit -> unit != null && unit.kind == this)
                    .distinct()
                    .toList();
        }

        public boolean isSpelt(String word) {
            Unit unit = BY_SPELLING.get(word);
            return unit != null && unit.kind == this;
        }
    }

    private static final Map<String, Unit> BY_SPELLING = Arrays.stream(values())
            .flatMap(unit -> Arrays.stream((unit.symbol.toLowerCase(Locale.ROOT) + " " + unit.spellings).split(" "))
                    .map(spelling -> Map.entry(spelling, unit)))
            .collect(Collectors.toUnmodifiableMap(Map.Entry::getKey, Map.Entry::getValue));

    private static final int SHORTEST_STUMP = 3;

    private final String symbol;
    private final Kind kind;
    /** In metres or milliwatts; for decibels, how many to add. */
    private final BigDecimal size;

    private final String spellings;

    Unit(String symbol, Kind kind, String size, String spellings) {
        this.symbol = symbol;
        this.kind = kind;
        this.size = new BigDecimal(size);
        this.spellings = spellings;
    }

    /** The spelling that a word was cut from, if that leaves one unit; else the word. */
    static String completed(String word) {
        List<String> whole = BY_SPELLING.keySet().stream()
                .filter(spelling -> spelling.startsWith(word) && Kind.LENGTH.isSpelt(spelling))
                .sorted()
                .toList();
        boolean clear = (word.length() >= SHORTEST_STUMP || word.startsWith("k"))
                && whole.stream().map(BY_SPELLING::get).distinct().count() == 1;
        return clear ? whole.get(0) : word;
    }

    static Set<String> spellings() {
        return BY_SPELLING.keySet();
    }

    public String symbol() {
        return symbol;
    }

    /** In metres or in dBm. */
    public double toBase(String number, Numbers numbers) {
        if (symbol.startsWith("dB")) {
            return Numbers.parseSmall(number).add(size).doubleValue();
        }
        double value = numbers.parse(number).multiply(size).doubleValue();
        if (kind == Kind.POWER && value <= 0) {
            throw new UnreadableValue("must be above 0, since it is in " + symbol);
        }
        return kind == Kind.LENGTH ? value : 10 * StrictMath.log10(value);
    }
}
