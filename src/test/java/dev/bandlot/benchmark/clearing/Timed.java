package dev.bandlot.benchmark.clearing;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** One run of a fresh JVM with default settings: its wall and processor time, start-up included, and its peak resident memory. */
record Timed(double seconds, double processorSeconds, long megabytes, boolean finished, boolean stopped) {

    /** Runs a class of the benchmark's own. */
    static Timed main(Class<?> program, List<String> arguments, Path output, Duration limit)
            throws IOException, InterruptedException {
        var command = new ArrayList<>(List.of("-cp", System.getProperty("java.class.path"), program.getName()));
        command.addAll(arguments);
        return java(command, output, limit);
    }

    static Timed java(List<String> arguments, Path output, Duration limit) throws IOException, InterruptedException {
        var command = new ArrayList<>(
                List.of(Path.of(System.getProperty("java.home"), "bin", "java").toString()));
        command.addAll(arguments);
        long start = System.nanoTime();
        Process process = new ProcessBuilder(command)
                .redirectOutput(output.toFile())
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        long peak = 0;
        boolean stopped = false;
        Duration processor = Duration.ZERO;
        while (!process.waitFor(50, TimeUnit.MILLISECONDS)) {
            peak = Math.max(peak, megabytes(process.pid(), "VmHWM"));
            processor = process.info().totalCpuDuration().orElse(processor);
            if (System.nanoTime() - start > limit.toNanos()) {
                stopped = true;
                process.destroyForcibly().waitFor();
            }
        }
        return new Timed(
                (System.nanoTime() - start) / 1e9, processor.toMillis() / 1e3, peak, process.exitValue() == 0, stopped);
    }

    /** A run that did not finish stands for them all. */
    static Timed median(List<Timed> runs) {
        List<Timed> sorted =
                runs.stream().sorted(Comparator.comparingDouble(Timed::seconds)).toList();
        return runs.stream().filter(run -> !run.finished()).findFirst().orElse(sorted.get(runs.size() / 2));
    }

    String describe() {
        return Markdown.format(finished ? "%.1f s" : stopped ? "stopped at %.0f s" : "failed after %.0f s", seconds);
    }

    String describeInFull() {
        return describe()
                + (finished ? Markdown.format(" (%.1f of processor), %,d MB", processorSeconds, megabytes) : "");
    }

    /** A figure from Linux's status of a process; 0 elsewhere, or once the process has ended. */
    static long megabytes(long process, String field) {
        try {
            return Files.readAllLines(Path.of("/proc/" + process + "/status")).stream()
                    .filter(line -> line.startsWith(field))
                    .mapToLong(line -> Long.parseLong(line.replaceAll("\\D", "")) / 1024)
                    .sum();
        } catch (IOException unavailable) {
            return 0;
        }
    }
}
