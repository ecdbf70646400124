package dev.bandlot.mechanism.tile;

import dev.bandlot.mechanism.solver.Work;
import java.util.concurrent.ForkJoinTask;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;

/** Shares independent solves among the threads of the pool that clears the round. */
public final class Parallel {

    private Parallel() {}

    /** Solves differ widely in cost, so each thread takes one at a time, where a parallel stream would take fixed blocks. */
    public static double[] map(int[] inputs, IntToDoubleFunction solve) {
        double[] results = new double[inputs.length];
        forEach(inputs.length, i -> results[i] = solve.applyAsDouble(inputs[i]));
        return results;
    }

    /** Starts the tasks in the order of their numbers. */
    public static void forEach(int tasks, IntConsumer task) {
        AtomicInteger next = new AtomicInteger();
        Runnable work = () -> {
            try {
                for (int i = next.getAndIncrement(); i < tasks; i = next.getAndIncrement()) {
                    Work.stopIfCancelled();
                    task.accept(i);
                }
            } finally {
                next.set(tasks);
            }
        };
        int threads = ForkJoinTask.inForkJoinPool() ? ForkJoinTask.getPool().getParallelism() : 1;
        ForkJoinTask.invokeAll(Stream.generate(() -> ForkJoinTask.adapt(work))
                .limit(Math.max(1, Math.min(threads, tasks)))
                .toList());
    }
}
