package dev.bandlot.guide;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.bandlot.testing.Programs;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import javax.xml.xpath.XPathConstants;
import javax.xml.xpath.XPathExpressionException;
import javax.xml.xpath.XPathFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.w3c.dom.NodeList;
import org.xml.sax.InputSource;

/** The library's jar, as another project gets it. */
class LibraryIT {

    private static final Path JAR = Path.of("target", "bandlot-library.jar").toAbsolutePath();
    private static final Pattern OF_THE_SERVICE =
            Pattern.compile("spring|postgres|hibernate|jakarta|tomcat|flyway|micrometer|db-scheduler|slf4j");

    @Test
    void theManualsProgramRunsWithoutTheServicesLibraries(@TempDir Path folder) throws IOException {
        Path source = Files.writeString(folder.resolve("Example.java"), block("java"));
        Stream<String> others = Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
                .map(Path::of)
                .filter(Files::isRegularFile)
                .filter(jar ->
                        !OF_THE_SERVICE.matcher(jar.getFileName().toString()).find())
                .filter(jar -> !jar.getFileName().toString().startsWith("bandlot"))
                .map(Path::toString);
        String classPath =
                Stream.concat(Stream.of(JAR.toString()), others).collect(Collectors.joining(File.pathSeparator));

        Process example = new ProcessBuilder(Programs.JAVA, "-cp", classPath, source.toString())
                .redirectErrorStream(true)
                .start();

        assertThat(new String(example.getInputStream().readAllBytes(), UTF_8))
                .isEqualToNormalizingNewlines(block("text"));
        assertThat(example.onExit().join().exitValue()).isZero();
    }

    @Test
    void itHoldsNothingThatASpringProgramWouldTakeForItsOwn() throws IOException {
        try (ZipFile jar = new ZipFile(JAR.toFile())) {
            assertThat(jar.stream().map(ZipEntry::getName))
                    .contains("dev/bandlot/mechanism/Clearing.class")
                    .allMatch(name -> name.matches("(dev|META-INF)/.*") && !name.contains("spring"));
        }
    }

    @Test
    void noLibraryOfTheServiceIsPassedOn() throws XPathExpressionException {
        String passedOn = "//*[local-name()='project' or local-name()='profile']/*/*[local-name()='dependency']"
                + "[not(*[local-name()='optional']='true' or *[local-name()='scope']='test')]";
        NodeList found = (NodeList) XPathFactory.newInstance()
                .newXPath()
                .evaluate(passedOn, new InputSource("pom.xml"), XPathConstants.NODESET);
        List<String> dependencies = IntStream.range(0, found.getLength())
                .mapToObj(index -> found.item(index).getTextContent())
                .toList();

        assertThat(dependencies)
                .anyMatch(text -> text.contains("ortools-java"))
                .noneMatch(OF_THE_SERVICE.asPredicate());
    }

    private static String block(String language) throws IOException {
        return Files.readString(Path.of("docs", "library.md"))
                .split("```" + language + "\\R")[1]
                .split("```")[0];
    }
}
