package dev.bandlot.formats.geo;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Finds, in a title or a heading, the name of a datum that lies well apart from WGS84. */
public final class DatumNames {
    private static final Pattern WORD = Pattern.compile("\\p{Lu}+(?!\\p{Ll})|\\p{Lu}?\\p{Ll}+|\\p{L}+|\\d+");

    private static final int MOST_WORDS = 4;
    private static final int LONGEST_TEXT = 300;

    /** Those that the register lacks or spells otherwise, and the grids that are named in their datum's place. */
    private static final Pattern UNREGISTERED = Pattern.compile(
            "gcj(0?2)?|bd0?9(ll)?|baidu|amap|gaode|autonavi|(sk|cs|ск)(42|63|95)|s42|bj54|xian80|roma(19)?40|nad(19)?27|ed(19)?50|sad(19)?69"
                    + "|osgb(19)?(36)?|nzgd(19)?49|bd72|potsdam|rauenberg|european(19)?50|everest|airy|gaussboaga|tencent|bd(lat|lon|lng)|bessel|krass?o[vw]sk[iy]+|hayford|clarke|pulko[vw]o|пулково|corrego(alegre)?"
                    + "|(lat|lon|long|latitude|longitude)27|.*(日本測地系|旧測地系|火星|百度|高德).*");

    private static final Pattern CODE = Pattern.compile("(?:epsg|srid)(\\d{4,5})");

    /** The axis may be run together with the name, as in LATNAD27. */
    private static final Pattern AXIS = Pattern.compile(
            "^(lat(itude)?|lng|lon(g(itude)?)?)(?=\\p{L})|(?<=\\p{L})(lat(itude)?|lng|lon(g(itude)?)?)$");

    /** Names that are also ordinary words, or countries that have a modern datum as well. */
    private static final Pattern ORDINARY = Pattern.compile(
            "arc|ign|ngo|lake|cape|point|final|datum|greek|israel|jordan|qatar|sudan|puertorico|korean?|indian");

    private static final Pattern ABBREVIATION =
            Pattern.compile("(?<!\\p{L})(\\p{Lu}{1,6}[- ]?\\d{2,4}|\\p{Ll}{2,6}-?\\d\\d|\\p{Lu}{3,4})(?![\\p{L}\\d])");

    /** Read at the first use. */
    private static final class Register {
        static final Set<String> NAMES = EpsgRegister.distantDatums().stream()
                .flatMap(name -> Stream.of(
                        name, name.replaceFirst(" (\\d{4}|\\().*", ""), name.replaceFirst(" 19(?=\\d\\d$)", "")))
                .map(name -> String.join("", words(name)))
                .filter(name -> name.length() > 2 && !ORDINARY.matcher(name).matches())
                .collect(Collectors.toUnmodifiableSet());
    }

    private DatumNames() {}

    public static boolean namesDistantOne(String text) {
        List<String> words = words(text.substring(0, Math.min(text.length(), LONGEST_TEXT)));
        for (int start = 0; start < words.size(); start++) {
            for (int end = start + 1; end <= Math.min(words.size(), start + MOST_WORDS); end++) {
                String name = String.join("", words.subList(start, end));
                if (isDistant(name) || isDistant(AXIS.matcher(name).replaceFirst(""))) {
                    return true;
                }
            }
        }
        return false;
    }

    /** For text that may be about anything, where Tokyo is a city but ED50 is still a datum. */
    public static boolean abbreviatesDistantOne(String text) {
        return ABBREVIATION
                .matcher(text.substring(0, Math.min(text.length(), LONGEST_TEXT)))
                .results()
                .anyMatch(found -> namesDistantOne(found.group()));
    }

    private static boolean isDistant(String name) {
        Matcher code = CODE.matcher(name);
        return code.matches()
                ? EpsgRegister.isDistant(code.group(1))
                : UNREGISTERED.matcher(name).matches() || Register.NAMES.contains(name);
    }

    private static List<String> words(String text) {
        return WORD.matcher(Normalizer.normalize(text, Normalizer.Form.NFKD).replaceAll("\\p{M}", ""))
                .results()
                .map(word -> word.group().toLowerCase(Locale.ROOT))
                .toList();
    }
}
