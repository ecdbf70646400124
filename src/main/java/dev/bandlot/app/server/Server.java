package dev.bandlot.app.server;

import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.AutoConfigurationPackage;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.boot.context.properties.ConfigurationPropertiesScan;
import org.springframework.boot.webmvc.autoconfigure.error.ErrorMvcAutoConfiguration;
import org.springframework.context.ConfigurableApplicationContext;

/** The HTTP service. */
@SpringBootApplication(
        scanBasePackages = Server.ROOT,
        exclude = ErrorMvcAutoConfiguration.class,
        proxyBeanMethods = false)
@AutoConfigurationPackage(basePackages = Server.ROOT)
@ConfigurationPropertiesScan(Server.ROOT)
public final class Server {

    static final String ROOT = "dev.bandlot";

    private Server() {}

    /** Returns once the service answers requests. Closing the context stops it. */
    public static ConfigurableApplicationContext start(String... args) {
        return SpringApplication.run(Server.class, args);
    }
}
