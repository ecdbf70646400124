package dev.bandlot.release;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.bandlot.testing.Shell;
import dev.bandlot.testing.TestDatabase;
import dev.bandlot.testing.TestService;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.springframework.jdbc.core.simple.JdbcClient;
import tools.jackson.databind.node.ObjectNode;

/**
 * Records a release: its library, its OpenAPI document, a database with something of every kind in it, and what the
 * service answered about that database. It fails if a table or a route is left out, so that a release adds its own.
 *
 * @param url of an empty database, without {@code jdbc:}
 */
record ReleaseRecorder(Release release, String url) {

    /** Their rows last only while a round is being solved, or for a day. */
    private static final List<String> EMPTY_TABLES = List.of("solver_jobs", "remembered_answers");

    /** Today's solvers work a comparison out anew, and they are free to change. */
    private static final String UNRECORDED_ROUTE = "/api/v1/rounds/{round}/comparison";

    void record() throws IOException {
        TestDatabase database = new TestDatabase("jdbc:" + url, "postgres", "");
        Recording recording;
        try (TestService service = new TestService(database, RecordedPast.RETENTION)) {
            recording = new Recording(service.regulator());
            new RecordedPast(recording).add();
        }
        try (TestService service = new TestService(database, RecordedPast.RESTORE)) {
            recording.moveTo(service);
            new RecordedRounds(recording).add();
            new RecordedLicences(recording).add();
            new RecordedMoney(recording).add();
            ReleasedExportsTest.write(
                    "contours", service.regulator(), new RecordedContours(recording, database.sql()).add());
            ReleasedExportsTest.write("lots", service.regulator(), new RecordedLots(recording).add());
            writeAnswers(recording, service);
        }
        RecordedContours.endInterruption(database.sql());
        release.write("library-api.txt", String.join("\n", LibraryApi.describe(LibraryApi.publicClasses())) + "\n");
        release.write("names.json", recording.names());
        release.write("database.sql", dump());
        assertThat(emptyTables(database.sql())).containsExactlyInAnyOrderElementsOf(EMPTY_TABLES);
    }

    private void writeAnswers(Recording recording, TestService service) throws IOException {
        RecordedAnswers answers = new RecordedAnswers(recording);
        ObjectNode document = (ObjectNode)
                service.regulator().get(service.address() + "/v3/api-docs").json();
        release.write("answers.jsonl", answers.lines());
        release.write("openapi.json", document.without("servers") + "\n");
        assertThat(answers.unanswered(document)).containsExactly(UNRECORDED_ROUTE);
    }

    private String dump() {
        return Shell.run(Path.of("."), "pg_dump --inserts --no-owner --no-privileges -U postgres " + url)
                .lines()
                .filter(line -> !line.isBlank() && !line.startsWith("--") && !line.startsWith("\\"))
                .collect(joining("\n", "", "\n"));
    }

    private static List<String> emptyTables(JdbcClient database) {
        return database
                .sql("select tablename from pg_tables where schemaname = 'public'")
                .query(String.class)
                .list()
                .stream()
                .filter(table -> database.sql("select count(*) from " + table)
                                .query(Long.class)
                                .single()
                        == 0)
                .toList();
    }
}
