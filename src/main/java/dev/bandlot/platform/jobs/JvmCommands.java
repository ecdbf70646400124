package dev.bandlot.platform.jobs;

import java.lang.management.ManagementFactory;
import javax.management.JMException;
import javax.management.JMRuntimeException;
import javax.management.ObjectName;

/** The commands of {@code jcmd}, sent to this JVM. */
public final class JvmCommands {

    private JvmCommands() {}

    /** Returns false if this JVM has no such command. */
    public static boolean run(String command, String... arguments) {
        boolean bare = arguments.length == 0;
        try {
            ManagementFactory.getPlatformMBeanServer()
                    .invoke(
                            new ObjectName("com.sun.management:type=DiagnosticCommand"),
                            command,
                            bare ? null : new Object[] {arguments},
                            bare ? null : new String[] {String[].class.getName()});
            return true;
        } catch (JMException | JMRuntimeException unsupported) {
            return false;
        }
    }
}
