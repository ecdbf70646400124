package dev.bandlot.app.cli;

import dev.bandlot.auction.InvalidInputException;
import dev.bandlot.formats.convert.Conversion;
import dev.bandlot.formats.upload.Archive;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "convert",
        description =
                "Turns a CATS file, a DIMACS graph, or the FCC's Domain and Interference_Paired files into an auction file on standard output.")
final class ConvertCommand extends TerminalCommand {
    @Parameters(arity = "1..*", paramLabel = "FILE", description = "One file, or the FCC's two; - is standard input.")
    private List<String> files = new ArrayList<>();

    @Option(
            names = {"--from", "--format"},
            paramLabel = "FORMAT",
            description = "cats, dimacs or fcc. Default: told from the content.")
    private Conversion.@Nullable Format format;

    @Option(
            names = "--scale",
            paramLabel = "N",
            converter = Positive.class,
            description =
                    "Multiplies CATS prices, then rounds. Default: the least power of ten that makes them all whole.")
    private @Nullable Long scale;

    @Override
    int run(Terminal terminal) {
        Map<String, byte[]> contents = new LinkedHashMap<>();
        for (String file : files) {
            try {
                contents.put(Terminal.nameOf(file), terminal.read(file, Archive::unpack));
            } catch (InvalidInputException e) {
                return terminal.refuse(file, e);
            }
        }
        try {
            Conversion conversion = Conversion.of(contents, format, scale);
            conversion.notes().forEach(terminal.err()::println);
            terminal.printJson(conversion.auction());
            return 0;
        } catch (InvalidInputException e) {
            e.problems().forEach(terminal.err()::println);
            return Commands.BAD_INPUT;
        }
    }
}
