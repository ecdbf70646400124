package dev.bandlot;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/**
 * One class names each table. Where another must join it, the owner offers a read-only fragment, such as {@code
 * Sites.OWNERS}. An entity counts as its repository.
 */
class TableOwnersTest {

    private static final Pattern CREATED =
            Pattern.compile("(?i)create (?:unlogged )?(?:table|view) (?:if not exists )?(\\w+)");
    private static final Pattern COMMENT_OR_TEXT =
            Pattern.compile("(?s)/\\*.*?\\*/|//[^\\n]*|'\\\\?.'|(\"\"\".*?\"\"\"|\"(?:[^\"\\\\]++|\\\\.)*+\")");
    private static final Pattern QUERIES = Pattern.compile("Jdbc|java\\.sql|EntityManager|Repository<");
    private static final Pattern ENTITY = Pattern.compile("(?s)@Table\\(name = \"(\\w+)\".*?\\bclass (\\w+)");
    private static final Pattern REPOSITORY = Pattern.compile("Repository<(\\w+),");
    private static final Pattern USE =
            Pattern.compile("(?i)\\b(?:from|join|into|update|table|truncate|using)\\s+(?=(\\w+))");

    /** db-scheduler queries these itself. */
    private static final Set<String> THE_SCHEDULERS = Set.of("timer_jobs", "solver_jobs", "contour_jobs");

    @Test
    void eachTableHasOneOwner() throws IOException {
        Map<String, Set<String>> users = usersOf(read("src/main/java"));
        List<String> tables = read("src/main/resources/db/migration").values().stream()
                .flatMap(migration -> found(CREATED, migration))
                .toList();

        assertThat(tables)
                .contains("sites", "accounts", "live_leases")
                .allSatisfy(table -> assertThat(users.getOrDefault(table, Set.of()))
                        .as("the classes that name " + table)
                        .hasSizeBetween(THE_SCHEDULERS.contains(table) ? 0 : 1, 1));
    }

    @Test
    void theScanFindsEachWayOfNamingATable() {
        Map<String, String> sources = Map.of(
                "Cat", "@Table(name = \"cats\") class Cat {}",
                "Cats", "interface Cats extends Repository<Cat, UUID> {}",
                "Jpql", "Repository<Dog, UUID> @Query(\"select cat from Cat cat\")",
                "Joiner", "JdbcClient \"\"\"\n select * FROM dogs JOIN\n cats\"\"\"",
                "Splitter", "JdbcClient \"insert into \" + \"cats values (1)\"",
                "Talker", "JdbcClient /* from cats */ // \"from cats\"");

        assertThat(usersOf(sources).get("cats")).containsExactly("Cats", "Joiner", "Jpql", "Splitter");
    }

    private static Map<String, Set<String>> usersOf(Map<String, String> sources) {
        Map<String, String> tableOfEntity = new HashMap<>();
        sources.values()
                .forEach(source -> ENTITY.matcher(source)
                        .results()
                        .forEach(entity -> tableOfEntity.put(entity.group(2), entity.group(1))));
        Map<String, Set<String>> users = new HashMap<>();
        sources.forEach((file, source) -> {
            if (QUERIES.matcher(source).find()) {
                String texts = found(COMMENT_OR_TEXT, source)
                        .collect(Collectors.joining())
                        .replace('"', ' ');
                Stream.concat(found(USE, texts), found(REPOSITORY, source))
                        .map(name -> tableOfEntity.getOrDefault(name, name))
                        .forEach(table -> users.computeIfAbsent(table, unused -> new TreeSet<>())
                                .add(file));
            }
        });
        return users;
    }

    private static Stream<String> found(Pattern pattern, String text) {
        return pattern.matcher(text).results().map(match -> match.group(1)).filter(Objects::nonNull);
    }

    private static Map<String, String> read(String folder) throws IOException {
        Map<String, String> files = new HashMap<>();
        try (Stream<Path> paths = Files.walk(Path.of(folder))) {
            for (Path file : paths.filter(Files::isRegularFile).toList()) {
                files.put(file.toString(), Files.readString(file));
            }
        }
        return files;
    }
}
