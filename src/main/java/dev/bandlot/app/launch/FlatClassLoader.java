package dev.bandlot.app.launch;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URL;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;

/**
 * Loads what lies unpacked in the executable jar: Bandlot's classes, and those of the few libraries that every clearing
 * needs. Any other library comes from Spring Boot's loader, which is made only then. That loader has its own copy of the
 * unpacked libraries, so a library that shares their objects with Bandlot must be unpacked too.
 */
final class FlatClassLoader extends ClassLoader {

    private static final String OWN = "BOOT-INF/classes/";
    private static final String LIBRARIES = "BOOT-INF/unpacked/";

    static {
        registerAsParallelCapable();
    }

    private final ZipFile jar;
    private @Nullable ClassLoader nested;

    FlatClassLoader(ZipFile jar) {
        super(getPlatformClassLoader());
        this.jar = jar;
    }

    @Override
    protected Class<?> findClass(String name) throws ClassNotFoundException {
        try (InputStream source = openUnpacked(name.replace('.', '/') + ".class")) {
            if (source == null) {
                return nested().loadClass(name);
            }
            byte[] code = source.readAllBytes();
            return defineClass(name, code, 0, code.length);
        } catch (IOException unreadable) {
            throw new ClassNotFoundException(name, unreadable);
        }
    }

    @Override
    public @Nullable InputStream getResourceAsStream(String path) {
        try {
            InputStream source = openUnpacked(path);
            return source == null ? super.getResourceAsStream(path) : source;
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
    }

    @Override
    protected @Nullable URL findResource(String path) {
        return nested().getResource(path);
    }

    private @Nullable InputStream openUnpacked(String path) throws IOException {
        ZipEntry own = jar.getEntry(OWN + path);
        ZipEntry entry = own == null ? jar.getEntry(LIBRARIES + path) : own;
        return entry == null ? null : jar.getInputStream(entry);
    }

    private synchronized ClassLoader nested() {
        if (nested == null) {
            nested = BootLauncher.newLoader();
        }
        return nested;
    }
}
