package dev.bandlot.app.launch;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.loader.launch.JarLauncher;

/** Spring Boot's own launcher, which can also stop short of running anything and hand over its class loader. */
final class BootLauncher extends JarLauncher {

    private @Nullable ClassLoader loader;

    private BootLauncher() throws Exception {}

    static void start(String[] args) throws Exception {
        JarLauncher.main(args);
    }

    static ClassLoader newLoader() {
        try {
            BootLauncher launcher = new BootLauncher();
            launcher.launch(new String[0]);
            return Objects.requireNonNull(launcher.loader);
        } catch (Exception unreadable) {
            throw new IllegalStateException("the jar's libraries cannot be read", unreadable);
        }
    }

    @Override
    protected void launch(ClassLoader classLoader, String mainClassName, String[] args) {
        loader = classLoader;
    }
}
