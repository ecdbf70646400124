package dev.bandlot.formats.table;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * A column's title or a property's name.
 *
 * @param key without its case, accents, spaces and punctuation
 * @param words by their meanings in the {@link Vocabulary}
 */
public record Title(String text, String key, List<String> words) {
    /** The last word of a field's name that lost its unit. */
    static final String CUT_OFF = "…";

    private static final Title BLANK = new Title("", "", List.of());
    private static final int LONGEST = 200;
    private static final int LONGEST_FIELD = 10;
    private static final Pattern NOT_IN_KEY = Pattern.compile("[^\\p{L}\\p{N}]");
    /** Without its sign, "# channels" would pass for a list of them. "Channel #" is one's number, and "Max # channels" a limit. */
    private static final Pattern COUNT_OF_CHANNELS =
            Pattern.compile("(?is)(?!.*max)(\\W*[#＃].*chan.*|.*channels.*[#＃].*)");

    private static final Pattern ACCENT = Pattern.compile("\\p{M}");
    private static final Pattern TOKEN = Pattern.compile("\\p{L}+|\\d+");
    /** What counts as one word although it is written as several, or as a sign. */
    private static final List<Map.Entry<Pattern, String>> PHRASES = List.of(
            phrase("(?i)(?<!\\p{L})dl(ug(osc)?)?[\\W_]*geo\\p{L}*", "lon"),
            phrase("(?i)(?<!\\p{L})sz(er(okosc)?)?[\\W_]*geo\\p{L}*", "lat"),
            phrase(
                    "(?i)(naut(ical)?|(?<!\\p{L})(sea|n))[\\W_]*mi(les?)?(?!\\p{L})|mill[ea]s?[\\W_]*(marin|nauti)\\p{L}*",
                    "nmi"),
            phrase("(?i)statute[\\W_]*mi\\p{L}*", "mi"),
            phrase("(?i)(?<!\\p{L})us[\\W_]*(survey[\\W_]*)?f(ee|oo)?t(?!\\p{L})", "ftus"),
            phrase("(?i)(?<!\\p{L})e\\.i\\.r\\.p", "eirp"),
            phrase("(?i)(?<!\\p{L})e\\.r\\.p", "erp"),
            // Tools that change a title's case split a unit at its humps: eirp_dBm becomes Eirp D Bm.
            phrase("(?i)(?<!\\p{L})d[ _-]b([mw])(?!\\p{L})", "dB$1"),
            phrase("(?i)(eirp|erp|power)[\\W_]{1,3}([km])[ _-]w(?!\\p{L})", "$1 $2W"),
            phrase("dB(?: ?\\(| | re\\.? ?1? ?)([mk]?W)(?!\\p{L})\\)?", "dB$1"),
            phrase("dB[uμ]W", "dbuw"),
            phrase("(?<!\\p{L})[uμ]W", "uw"),
            phrase("dB(?:mW|kW|m|W)", "$0"),
            phrase("(?i)lat[\\W_]*lo?ng?(?!\\p{L})", "lat lon"),
            phrase("(?i)(from )?[-−](90|180)°? ?(to|\\.+|,|-) ?\\+?\\2", ""),
            phrase(
                    "(?i)(above[\\W_]*)?ground[\\W_]*level|above[\\W_]*(the[\\W_]*)?ground|(?<!\\p{L})(a\\.g\\.l|n\\.p\\.t|u(e?ber|\\.)[\\W_]*(grund|gelande)|(sur|du|/) ?sol|sobre[\\W_]*(el[\\W_]*)?(suelo|terreno))(?!\\p{L})",
                    "agl"),
            phrase(
                    "(?i)(above[\\W_]*)?(mean[\\W_]*)?sea[\\W_]*level|above[\\W_]*(the[\\W_]*)?sea|(?<!\\p{L})(a\\.(m\\.)?s\\.l|n\\.p\\.m|s\\.[nl]\\.m|u(e?ber|\\.)[\\W_]*(nn|m|meer)|(niveau|nivel|livello)[\\W_]*d\\p{L}*[\\W_]*(la[\\W_]*)?m[ae]re?)(?!\\p{L})",
                    "amsl"),
            phrase("(?i)beam[\\W_]+width", "beamwidth"),
            phrase("°", "deg"),
            phrase("(\"|''|′′|”)(?=\\W*$)", "sec"),
            phrase("['′’](?=\\W*$| sec)", "min"));

    public static Title of(String written) {
        if (written.isEmpty()) {
            return BLANK;
        }
        String text = written.length() > LONGEST ? written.substring(0, LONGEST) : written;
        String plain = ACCENT.matcher(Normalizer.normalize(text.replace('º', '°'), Normalizer.Form.NFKD))
                .replaceAll("")
                .replace('ł', 'l')
                .replace('Ł', 'L');
        for (Map.Entry<Pattern, String> phrase : PHRASES) {
            plain = phrase.getKey().matcher(plain).replaceAll(phrase.getValue());
        }
        return new Title(
                text,
                (COUNT_OF_CHANNELS.matcher(text).matches()
                        ? "numberof" + key(text).replaceFirst("^of", "")
                        : key(text)),
                TOKEN.matcher(plain)
                        .results()
                        .flatMap(token -> Vocabulary.meanings(token.group()).stream())
                        .toList());
    }

    /** A shapefile's field, whose name may have been cut in its unit, as {@code RADIUS_MIL}. */
    static Title ofField(String name) {
        Title title = of(name);
        if (name.length() != LONGEST_FIELD || !title.has("range", "radius", "buffer")) {
            return title;
        }
        List<String> words = new ArrayList<>(title.words);
        if (name.endsWith("_") && Unit.Kind.LENGTH.in(title).isEmpty()) {
            // Its unit was cut off, so it is no title to read unasked.
            words.add(CUT_OFF);
        } else {
            words.add(Unit.completed(words.remove(words.size() - 1)));
        }
        return new Title(title.text, title.key, List.copyOf(words));
    }

    public static String key(String text) {
        return NOT_IN_KEY
                .matcher(Normalizer.normalize(text, Normalizer.Form.NFKD))
                .replaceAll("")
                .toLowerCase(Locale.ROOT);
    }

    /** Without the width of band that a power is counted in. */
    public Title withoutBand() {
        return key.contains("hz") ? of(PowerDensity.without(text)) : this;
    }

    public boolean has(String... any) {
        return Arrays.stream(any).anyMatch(words::contains);
    }

    /** Whether it has one of the subjects, and otherwise only the qualifiers and units of that kind. */
    public boolean names(Set<String> subjects, Set<String> qualifiers, Unit.Kind kind) {
        return words.stream().anyMatch(subjects::contains)
                && words.stream()
                        .allMatch(word -> subjects.contains(word)
                                || qualifiers.contains(word)
                                || word.equals("of")
                                || word.equals("value")
                                || kind.isSpelt(word));
    }

    /** Whether it is the FCC's "radius of operation", whose registers count in kilometres without saying so. */
    boolean hidesItsUnit() {
        return words.equals(List.of("radius", "of", "operation"));
    }

    private static Map.Entry<Pattern, String> phrase(String pattern, String words) {
        return Map.entry(Pattern.compile(pattern), " " + words + " ");
    }
}
