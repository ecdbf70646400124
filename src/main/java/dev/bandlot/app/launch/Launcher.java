package dev.bandlot.app.launch;

import java.io.File;
import java.lang.reflect.InvocationTargetException;
import java.util.jar.JarFile;

/**
 * The executable jar's main class. Spring Boot's launcher takes a third of a small clearing to find its way among the
 * nested jars, so a plain {@code clear FILE...} starts without it. Everything else is left to it.
 */
public final class Launcher {

    private Launcher() {}

    public static void main(String[] args) throws Throwable {
        File jar = new File(System.getProperty("java.class.path"));
        if (isPlainClearing(args) && jar.isFile() && System.getProperty("jarmode") == null) {
            run(new FlatClassLoader(new JarFile(jar, false)), args);
        } else {
            BootLauncher.start(args);
        }
    }

    /** The form that {@code Commands.run} takes without its parser. */
    private static boolean isPlainClearing(String[] args) {
        for (String argument : args) {
            if (argument.startsWith("-") && !argument.equals("-")) {
                return false;
            }
        }
        return args.length > 1 && args[0].equals("clear");
    }

    private static void run(ClassLoader loader, String[] args) throws Throwable {
        try {
            loader.loadClass("dev.bandlot.Bandlot")
                    .getMethod("main", String[].class)
                    .invoke(null, (Object) args);
        } catch (InvocationTargetException failed) {
            throw failed.getTargetException();
        }
    }
}
