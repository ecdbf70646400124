package dev.bandlot.platform.jobs;

import java.lang.management.ManagementFactory;
import java.lang.reflect.InaccessibleObjectException;
import java.lang.reflect.Method;
import javax.management.JMException;
import javax.management.JMRuntimeException;
import javax.management.ObjectName;

/** The commands of {@code jcmd} that Bandlot sends to its own JVM. */
public enum JvmCommand {
    ADD_COMPILER_DIRECTIVES("Compiler.directives_add", "compilerDirectivesAdd"),
    CLEAR_COMPILER_DIRECTIVES("Compiler.directives_clear", "compilerDirectivesClear"),
    TRIM_NATIVE_HEAP("System.trim_native_heap", "systemTrimNativeHeap");

    private static final String INTERNALS = "com.sun.management.internal.";

    private final String command;
    private final String operation;

    JvmCommand(String command, String operation) {
        this.command = command;
        this.operation = operation;
    }

    /** Returns false if this JVM has no such command. */
    public boolean run(String... arguments) {
        return runDirectly(arguments) || runThroughServer(arguments);
    }

    /** Starting the MBean server takes a sixth of a small clearing, so the jar's manifest opens the bean's package. */
    private boolean runDirectly(String... arguments) {
        try {
            Class<?> bean = Class.forName(INTERNALS + "DiagnosticCommandImpl");
            Method instance = bean.getDeclaredMethod("getDiagnosticCommandMBean");
            Method execute = bean.getDeclaredMethod("executeDiagnosticCommand", String.class);
            instance.setAccessible(true);
            execute.setAccessible(true);
            // This class loads the bean's native library.
            Class.forName(INTERNALS + "PlatformMBeanProviderImpl");
            Object commands = instance.invoke(null);
            if (commands != null) {
                execute.invoke(commands, command + " " + String.join(" ", arguments));
            }
            return commands != null;
        } catch (ReflectiveOperationException | InaccessibleObjectException closed) {
            return false;
        }
    }

    private boolean runThroughServer(String... arguments) {
        boolean bare = arguments.length == 0;
        try {
            ManagementFactory.getPlatformMBeanServer()
                    .invoke(
                            new ObjectName("com.sun.management:type=DiagnosticCommand"),
                            operation,
                            bare ? null : new Object[] {arguments},
                            bare ? null : new String[] {String[].class.getName()});
            return true;
        } catch (JMException | JMRuntimeException unsupported) {
            return false;
        }
    }
}
