package dev.bandlot.platform.jobs;

import java.lang.management.ManagementFactory;
import javax.management.JMException;
import javax.management.JMRuntimeException;
import javax.management.ObjectName;

/**
 * Gives back to the system the memory that solves have finished with. They make garbage so fast that the JVM enlarges its
 * heap to many times what is live, and touches more of it with each round; and it shrinks the heap only when it collects
 * all of it, which short-lived garbage never calls for. The C library likewise keeps what the native solvers have freed.
 */
public final class SpareMemory {
    private static final long SMALL_HEAP = 256L << 20;

    /** A collection stops every thread, so it may take one part in so many of the time. */
    private static final int REST_FACTOR = 50;

    private long settledHeap;
    private long restsUntil = System.nanoTime();

    /** Call it between solves. It does nothing while it rests, and collects only if the heap has grown by half. */
    public synchronized void release() {
        long start = System.nanoTime();
        if (start - restsUntil < 0) {
            return;
        }
        Runtime runtime = Runtime.getRuntime();
        if (runtime.totalMemory() > Math.max(SMALL_HEAP, settledHeap + settledHeap / 2)) {
            System.gc();
            settledHeap = runtime.totalMemory();
        }
        trimNativeHeap();
        long end = System.nanoTime();
        restsUntil = end + REST_FACTOR * (end - start);
    }

    private static void trimNativeHeap() {
        try {
            ManagementFactory.getPlatformMBeanServer()
                    .invoke(
                            new ObjectName("com.sun.management:type=DiagnosticCommand"),
                            "systemTrimNativeHeap",
                            null,
                            null);
        } catch (JMException | JMRuntimeException unsupported) {
            // Only HotSpot with glibc can do this.
        }
    }
}
