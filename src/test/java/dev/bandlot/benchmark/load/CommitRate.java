package dev.bandlot.benchmark.load;

import dev.bandlot.testing.ServiceProcess;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.postgresql.ds.PGSimpleDataSource;

/** How often the service's own PostgreSQL can commit one row of a bid's size, with no service in between. */
final class CommitRate {
    private static final int PORT_LINE = 3;

    private final PGSimpleDataSource database = new PGSimpleDataSource();

    CommitRate(ServiceProcess service) throws IOException, SQLException {
        Path folder = service.dataFolder().resolve("postgres");
        String port = Files.readAllLines(folder.resolve("data/postmaster.pid")).get(PORT_LINE);
        database.setUrl("jdbc:postgresql://127.0.0.1:" + port.strip() + "/postgres");
        database.setUser("bandlot");
        database.setPassword(Files.readString(folder.resolve("password")).strip());
        try (java.sql.Connection connection = database.getConnection();
                Statement statement = connection.createStatement()) {
            statement.execute(
                    "create table commit_rate (id bigint generated always as identity primary key, content bytea)");
        }
    }

    double perSecond(int connections, Duration time) {
        List<CompletableFuture<Double>> rates = Stream.generate(
                        () -> CompletableFuture.supplyAsync(() -> insertFor(time), task -> new Thread(task).start()))
                .limit(connections)
                .toList();
        return rates.stream().mapToDouble(CompletableFuture::join).sum();
    }

    private double insertFor(Duration time) {
        try (java.sql.Connection connection = database.getConnection();
                PreparedStatement insert =
                        connection.prepareStatement("insert into commit_rate (content) values (?)")) {
            insert.setBytes(1, new byte[300]);
            long start = System.nanoTime();
            long commits = 0;
            while (System.nanoTime() - start < time.toNanos()) {
                commits += insert.executeUpdate();
            }
            return commits * 1e9 / (System.nanoTime() - start);
        } catch (SQLException e) {
            throw new IllegalStateException(e);
        }
    }
}
