package dev.bandlot.app.demo;

import dev.bandlot.app.server.Server;
import dev.bandlot.platform.database.SecretFile;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.springframework.boot.context.properties.source.ConfigurationPropertySources;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.core.env.Environment;
import org.springframework.core.env.SimpleCommandLinePropertySource;
import org.springframework.core.env.StandardEnvironment;

/** The {@code demo} command. Its data lies in a subfolder of the data folder, so it never touches a real service's. */
public final class Demo {
    private Demo() {}

    /** Takes the service's flags. Returns the service, still running, once the rounds are played. */
    public static ConfigurableApplicationContext start(List<String> flags, PrintStream out) {
        Environment given = settingsOf(flags);
        Path folder = Path.of(given.getProperty("bandlot.data-dir", "bandlot-data"), "demo")
                .toAbsolutePath();
        String configuredKey = given.getProperty("bandlot.regulator-key", "").strip();
        String key = configuredKey.isEmpty() ? SecretFile.readOrCreate(folder.resolve("regulator.key")) : configuredKey;

        Map<String, String> own = new HashMap<>(Map.of(
                "bandlot.data-dir",
                folder.toString(),
                "bandlot.regulator-key",
                key,
                "bandlot.worker.enabled",
                "true",
                "spring.datasource.url",
                ""));
        own.put("logging.level.root", given.getProperty("logging.level.root", "warn"));
        out.println("Starting the service and its own PostgreSQL in " + folder + " ...");
        ConfigurableApplicationContext service = Server.start(Stream.concat(
                        flags.stream()
                                .filter(flag ->
                                        own.keySet().stream().noneMatch(name -> flag.startsWith("--" + name + "="))),
                        own.entrySet().stream().map(setting -> "--" + setting.getKey() + "=" + setting.getValue()))
                .toArray(String[]::new));

        try {
            String address = addressOf(service.getEnvironment());
            ApiClient regulator = new ApiClient(address, key);
            DemoMarket market = new DemoMarket(regulator);
            new Story(market, new DemoHills(regulator, market.brokers()), out).play();
            out.printf("%nKeys for the console and the API:%n");
            out.printf("  %-28s %s%n", "Regulator", configuredKey.isEmpty() ? key : "the key that you configured");
            market.brokers()
                    .forEach(broker -> out.printf(
                            "  %-28s %s%n",
                            broker.name() + " (broker)", broker.client().key()));
            out.printf("%nOr open the console already signed in:%n");
            if (configuredKey.isEmpty()) {
                out.printf("  %-16s %s%n", "Regulator", market.link(address, key));
            }
            market.brokers()
                    .forEach(broker -> out.printf(
                            "  %-16s %s%n",
                            broker.name(), market.link(address, broker.client().key())));
            out.printf("  %-16s %s%n", "Observer", market.link(address, market.addReader("/observers", "Observer")));
            out.printf("  %-16s %s%n", "Auditor", market.link(address, market.addReader("/auditors", "Auditor")));
            out.printf("%nThe service runs until you press Ctrl-C.%nDashboard: %s/%n", address);
            return service;
        } catch (RuntimeException fault) {
            service.close();
            throw fault;
        }
    }

    private static Environment settingsOf(List<String> flags) {
        StandardEnvironment settings = new StandardEnvironment();
        settings.getPropertySources().addFirst(new SimpleCommandLinePropertySource(flags.toArray(String[]::new)));
        ConfigurationPropertySources.attach(settings);
        return settings;
    }

    private static String addressOf(Environment settings) {
        String bound = settings.getProperty("server.address", "0.0.0.0");
        String host = bound.equals("0.0.0.0") || bound.equals("::") ? "localhost" : bound;
        return "http://" + (host.contains(":") ? "[" + host + "]" : host) + ":"
                + settings.getProperty("local.server.port") + settings.getProperty("server.servlet.context-path", "");
    }
}
