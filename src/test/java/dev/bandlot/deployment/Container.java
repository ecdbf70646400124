package dev.bandlot.deployment;

import dev.bandlot.app.server.Server;
import dev.bandlot.testing.Client;
import dev.bandlot.testing.TestDatabase;
import java.util.AbstractMap;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import org.springframework.boot.builder.SpringApplicationBuilder;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.core.env.StandardEnvironment;
import org.springframework.core.env.SystemEnvironmentPropertySource;

/** The service with a container's environment variables in place of this JVM's, noting which of them it reads. */
final class Container implements AutoCloseable {
    private final Map<String, String> variables;
    private final Set<String> read = ConcurrentHashMap.newKeySet();
    private final ConfigurableApplicationContext context;

    /** Names stay as they were rendered. Only the values that name a port or the database are changed. */
    Container(Map<String, String> rendered, TestDatabase database) {
        variables = localised(rendered, database);
        StandardEnvironment environment = new StandardEnvironment();
        String name = StandardEnvironment.SYSTEM_ENVIRONMENT_PROPERTY_SOURCE_NAME;
        environment.getPropertySources().replace(name, new SystemEnvironmentPropertySource(name, new Watched()));
        context = new SpringApplicationBuilder(Server.class)
                .environment(environment)
                .properties("server.port=0")
                .registerShutdownHook(false)
                .run("--server.address=127.0.0.1", "--logging.level.root=warn");
    }

    static Map<String, String> localised(Map<String, String> rendered, TestDatabase database) {
        Map<String, String> variables = new HashMap<>(rendered);
        variables.replace("SPRING_DATASOURCE_URL", database.url());
        variables.replace("SPRING_DATASOURCE_USERNAME", database.user());
        variables.replace("SPRING_DATASOURCE_PASSWORD", database.password());
        variables.replace("SERVER_PORT", "0");
        variables.replace("MANAGEMENT_SERVER_PORT", "0");
        return variables;
    }

    /** The variables that no setting answers to. */
    Set<String> unread() {
        Set<String> unread = new TreeSet<>(variables.keySet());
        unread.removeAll(read);
        return unread;
    }

    Client client(String key) {
        return new Client(address("local.server.port"), key, null);
    }

    String managementAddress() {
        return address("local.management.port");
    }

    private String address(String portProperty) {
        return "http://127.0.0.1:" + context.getEnvironment().getProperty(portProperty);
    }

    @Override
    public void close() {
        context.close();
    }

    private final class Watched extends AbstractMap<String, Object> {
        @Override
        public Object get(Object name) {
            read.add((String) name);
            return variables.get(name);
        }

        @Override
        public Set<Entry<String, Object>> entrySet() {
            return Map.<String, Object>copyOf(variables).entrySet();
        }
    }
}
