package dev.bandlot.formats.upload;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.bandlot.auction.InvalidInputException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A file's text, in whichever encoding it was saved.
 *
 * @param guessed whether the encoding is one that the file neither declares nor proves
 * @param doubtful whether that guess is too weak to trust with a name that is kept
 */
public record TextFile(String text, Charset encoding, boolean guessed, boolean doubtful) {
    /** Stands for bytes that mean nothing in the encoding. */
    public static final char UNREADABLE = '\uFFFD';

    private static final Charset WINDOWS = Charset.forName("windows-1252");
    /**
     * Java gives IBM's tables for cp932 and its like, and the bare standards for names such as Shift_JIS. Files that go by
     * these names come from Windows, whose tables have more characters and order some differently.
     */
    private static final List<Map.Entry<String, String>> ALIASES = List.of(
            Map.entry("932|shift[-_ ]?jis|(x-)?s-?jis|ms_kanji", "windows-31j"),
            Map.entry("936|gbk|euc[-_ ]?cn|gb[-_ ]?2312", "ms936"),
            Map.entry("949|euc[-_ ]?kr|ks_c_5601(-1987)?|uhc", "ms949"),
            Map.entry("950|big-?5", "ms950"),
            Map.entry("874|tis[-_ ]?620", "ms874"),
            Map.entry("54936", "GB18030"),
            Map.entry("20866", "KOI8-R"),
            Map.entry("28605", "ISO-8859-15"),
            Map.entry("65001|utf-?8[-_ ](sig|bom)", "UTF-8"),
            Map.entry("1200", "UTF-16LE"),
            Map.entry("10000|mac(intosh|[-_ ]?roman)?", "x-MacRoman"));

    private static final String BYTE_ORDER_MARK = "\uFEFF";
    private static final String DOS_END_OF_FILE = "\u001A";
    private static final String LIKELY_LETTERS = "ŒœŠšŽž";
    private static final String LIKELY_INSIDE_WORDS = "’´–—\u00A0";
    private static final String LIKELY_BETWEEN_WORDS = "‘“”…€£§°º«»®©™·•±²³µ½";
    private static final int SAMPLE_BYTES = 400;
    private static final int BINARY_RARITY = 100;

    /** A byte-order mark outranks the named encoding, which outranks any guess. */
    public static TextFile decode(byte[] bytes, @Nullable Charset named) {
        Charset marked = markedEncoding(bytes);
        Charset declared = marked != null ? marked : named != null ? named : unmarkedUtf16(bytes);
        Charset encoding = Objects.requireNonNullElse(declared, UTF_8);
        TextFile file;
        try {
            file = new TextFile(
                    trimmed(encoding.newDecoder().decode(ByteBuffer.wrap(bytes)).toString()), encoding, false, false);
        } catch (CharacterCodingException e) {
            if (declared != null) {
                throw new InvalidInputException(
                        "",
                        "the file is not valid " + declared.name()
                                + "; it is cut short, damaged, or in another encoding");
            }
            file = guess(bytes, "");
        }
        if (file.text.chars().filter(c -> c > 0 && c < '\t').count() * BINARY_RARITY > file.text.length()) {
            throw new InvalidInputException("", "this is not a text file");
        }
        return file;
    }

    /** Decodes text that cannot have a byte-order mark: as UTF-8 if it is valid as that, and otherwise by a guess. */
    public static TextFile guessed(byte[] bytes) {
        try {
            return new TextFile(
                    UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes)).toString(), UTF_8, false, false);
        } catch (CharacterCodingException e) {
            return guess(bytes, "\r\n");
        }
    }

    public List<String> notes() {
        return guessed
                ? List.of("The file was read as " + encoding.name() + "; the option encoding overrides that.")
                : List.of();
    }

    /** As people, ArcGIS and GDAL spell them: UTF-8, 1252, ANSI 1250, OEM 866, 88591, cp932. */
    public static Charset encodingNamed(String written) {
        String name = Numbers.tidy(written)
                .toLowerCase(Locale.ROOT)
                .replaceFirst("^(ansi|oem|cp|ms|win(dows)?|code ?page)[-_ ]?(?=\\d+$)", "")
                .replaceFirst("^utf[ _]", "utf-")
                .replaceFirst("^2859(?=\\d$)", "8859")
                .replaceFirst("^(iso ?)?8859[-_]?", "iso-8859-");
        try {
            return Charset.forName(ALIASES.stream()
                    .filter(alias -> name.matches(alias.getKey()))
                    .map(Map.Entry::getValue)
                    .findFirst()
                    .orElse(name.matches("\\d+") ? "cp" + name : name));
        } catch (IllegalArgumentException e) {
            throw new UnreadableValue("must be an encoding, such as utf-8, utf-16le, windows-1252 or macintosh");
        }
    }

    private static @Nullable Charset markedEncoding(byte[] bytes) {
        if (Archive.startsWith(bytes, 0xFF, 0xFE, 0, 0) || Archive.startsWith(bytes, 0, 0, 0xFE, 0xFF)) {
            return Charset.forName("UTF-32");
        }
        if (Archive.startsWith(bytes, 0xFF, 0xFE) || Archive.startsWith(bytes, 0xFE, 0xFF)) {
            return StandardCharsets.UTF_16;
        }
        return Archive.startsWith(bytes, 0xEF, 0xBB, 0xBF) ? UTF_8 : null;
    }

    /** Detects UTF-16 without a byte-order mark, by the zero in every other byte of its ASCII characters. */
    private static @Nullable Charset unmarkedUtf16(byte[] bytes) {
        int sample = Math.min(bytes.length, SAMPLE_BYTES);
        int[] zeros = new int[2];
        IntStream.range(0, sample).filter(i -> bytes[i] == 0).forEach(i -> zeros[i % 2]++);
        if (Math.abs(zeros[0] - zeros[1]) <= sample / 5) {
            return null;
        }
        return zeros[0] > zeros[1] ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE;
    }

    /**
     * Chooses between Windows-1252 and Mac Roman, by which gives fewer implausible accents. The style of the line ends
     * breaks a tie, counting {@code lineEnd} as one more.
     */
    private static TextFile guess(byte[] bytes, String lineEnd) {
        String asUtf8 = new String(bytes, UTF_8);
        if (2 * asUtf8.chars().filter(c -> c == UNREADABLE).count()
                < asUtf8.chars().filter(c -> c > Byte.MAX_VALUE).count()) {
            // Mostly sound UTF-8 is UTF-8 with a few stray bytes.
            return new TextFile(trimmed(asUtf8), UTF_8, true, false);
        }
        Charset macintosh = encodingNamed("macintosh");
        String asWindows = new String(bytes, WINDOWS);
        String asMac = new String(bytes, macintosh);
        long windowsOddities = oddities(asWindows);
        long macOddities = oddities(asMac);
        boolean tie = windowsOddities == macOddities;
        boolean mac = tie ? !(asMac + lineEnd).contains("\n") : macOddities < windowsOddities;
        boolean doubtful = Math.min(windowsOddities, macOddities) > 0 || (tie && !(asMac + lineEnd).contains("\r"));
        return new TextFile(trimmed(mac ? asMac : asWindows), mac ? macintosh : WINDOWS, true, doubtful);
    }

    private static long oddities(String text) {
        return IntStream.range(0, text.length())
                .filter(i -> text.charAt(i) > Byte.MAX_VALUE)
                .filter(i -> isOdd(
                        i == 0 ? ' ' : text.charAt(i - 1),
                        text.charAt(i),
                        i + 1 == text.length() ? ' ' : text.charAt(i + 1)))
                .count();
    }

    private static boolean isOdd(char before, char c, char after) {
        if ((c >= 'À' && c <= 'ÿ' && Character.isLetter(c)) || LIKELY_LETTERS.indexOf(c) >= 0) {
            if (before > Byte.MAX_VALUE && after > Byte.MAX_VALUE) {
                return true;
            }
            return Character.isUpperCase(c)
                    ? Character.isLowerCase(before) || (Character.isLetter(before) && Character.isLowerCase(after))
                    : Character.isUpperCase(after) && c != 'ß';
        }
        boolean insideWord = Character.isLetter(before) && Character.isLetter(after);
        return LIKELY_INSIDE_WORDS.indexOf(c) < 0 && (insideWord || LIKELY_BETWEEN_WORDS.indexOf(c) < 0);
    }

    /** Marks also stand in the middle of files that were joined end to end, and zeros pad fixed-width exports. */
    private static String trimmed(String text) {
        return text.replace(BYTE_ORDER_MARK, "").replace(DOS_END_OF_FILE, "").replace('\0', ' ');
    }
}
