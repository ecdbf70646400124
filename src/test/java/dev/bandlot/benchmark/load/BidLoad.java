package dev.bandlot.benchmark.load;

import dev.bandlot.formats.json.StrictJson;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** Single-bid PUTs from one key over several connections, going through the sites in turn. */
final class BidLoad {
    static final int CONNECTIONS = 32;

    /** Each connection sends its next request as soon as it has an answer. */
    static final int FLAT_OUT = 0;

    record Result(long[] sortedNanos, double seconds) {
        double perSecond() {
            return sortedNanos.length / seconds;
        }

        double percentileMillis(int percent) {
            return sortedNanos[(int) Math.ceil(sortedNanos.length * (percent / 100.0)) - 1] / 1e6;
        }
    }

    private record Put(String path, byte[] body) {}

    private final Sale sale;
    private final List<Put> puts;

    BidLoad(Sale sale) {
        this.sale = sale;
        this.puts = sale.auction().bids().stream()
                .map(bid -> new Put(sale.round() + "/bids/" + bid.site(), StrictJson.toBytes(bid)))
                .toList();
    }

    /** At a set rate, a request's time counts from when it was due, so a stall is charged to all that it delays. */
    Result during(Runnable activity, int perSecond) {
        AtomicBoolean over = new AtomicBoolean();
        AtomicLong sent = new AtomicLong();
        long start = System.nanoTime();
        List<CompletableFuture<LongStream>> senders = Stream.generate(() -> CompletableFuture.supplyAsync(
                        () -> send(over, sent, start, perSecond), task -> new Thread(task).start()))
                .limit(CONNECTIONS)
                .toList();
        try {
            activity.run();
        } finally {
            over.set(true);
        }
        long[] nanos = senders.stream().flatMapToLong(CompletableFuture::join).toArray();
        double seconds = (System.nanoTime() - start) / 1e9;
        Arrays.sort(nanos);
        return new Result(nanos, seconds);
    }

    private LongStream send(AtomicBoolean over, AtomicLong sent, long start, int perSecond) {
        LongStream.Builder nanos = LongStream.builder();
        try (Connection connection = sale.connectBroker()) {
            while (!over.get()) {
                long number = sent.getAndIncrement();
                long due = perSecond == FLAT_OUT ? System.nanoTime() : start + number * 1_000_000_000 / perSecond;
                while (System.nanoTime() - due < 0) {
                    LockSupport.parkNanos(due - System.nanoTime());
                }
                Put put = puts.get((int) (number % puts.size()));
                connection.send("PUT", put.path(), put.body());
                nanos.add(System.nanoTime() - due);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return nanos.build();
    }
}
