package dev.bandlot.testing;

import dev.bandlot.app.server.Server;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.springframework.context.ConfigurableApplicationContext;

/** The real service in this JVM, on a free port. Tests share one, and keep apart by making their own markets. */
public final class TestService implements AutoCloseable {

    public static final String REGULATOR_KEY = "the-regulator-key-of-the-tests";
    public static final String SEALING_KEY = "the-sealing-key-of-the-tests-0123456789";

    private static TestService shared;

    private final TestDatabase database;
    private final ConfigurableApplicationContext context;

    /** Each setting is {@code name=value}, and replaces the tests' default. */
    public TestService(TestDatabase database, String... settings) {
        Map<String, String> flags = new LinkedHashMap<>();
        Stream.concat(
                        Stream.of(
                                "server.port=0",
                                "server.address=127.0.0.1",
                                "spring.main.register-shutdown-hook=false",
                                "logging.level.root=warn",
                                "bandlot.regulator-key=" + REGULATOR_KEY,
                                "bandlot.sealing-key=" + SEALING_KEY,
                                // All tests come from one address.
                                "bandlot.limits.public.address-requests-per-second=10000",
                                "bandlot.limits.public.requests-per-second=10000",
                                "bandlot.worker.poll-interval=40ms"),
                        Stream.of(settings))
                .forEach(setting -> flags.put(setting.split("=")[0], "--" + setting));
        this.database = database;
        this.context = Server.start(Stream.concat(flags.values().stream(), database.arguments().stream())
                .toArray(String[]::new));
    }

    public static synchronized TestService shared() {
        if (shared == null) {
            shared = new TestService(TestDatabase.create());
            TestDatabase.closeAtExit(shared);
        }
        return shared;
    }

    /** Without {@code /api/v1}. */
    public String address() {
        return "http://127.0.0.1:" + context.getEnvironment().getProperty("local.server.port");
    }

    public Client regulator() {
        return new Client(address(), REGULATOR_KEY, null);
    }

    public TestDatabase database() {
        return database;
    }

    public <T> T bean(Class<T> type) {
        return context.getBean(type);
    }

    @Override
    public void close() {
        context.close();
    }
}
