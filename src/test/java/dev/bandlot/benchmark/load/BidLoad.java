package dev.bandlot.benchmark.load;

import dev.bandlot.formats.json.StrictJson;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** Single-bid PUTs over several connections, which are dealt to the sale's brokers. Each broker goes through its sites in turn. */
final class BidLoad {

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
    private final int connections;
    private final List<List<Put>> puts;

    BidLoad(Sale sale, int connections) {
        this.sale = sale;
        this.connections = connections;
        this.puts = IntStream.range(0, sale.brokers())
                .mapToObj(broker -> sale.bidsOf(broker).stream()
                        .map(bid -> new Put(sale.round() + "/bids/" + bid.site(), StrictJson.toBytes(bid)))
                        .toList())
                .toList();
    }

    /** At a set rate, a request's time counts from when it was due, so a stall is charged to all that it delays. */
    Result during(Runnable activity, int perSecond) {
        AtomicBoolean over = new AtomicBoolean();
        AtomicLong sent = new AtomicLong();
        long start = System.nanoTime();
        List<CompletableFuture<LongStream>> senders = IntStream.range(0, connections)
                .mapToObj(connection -> CompletableFuture.supplyAsync(
                        () -> send(connection % sale.brokers(), over, sent, start, perSecond),
                        task -> new Thread(task).start()))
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

    private LongStream send(int broker, AtomicBoolean over, AtomicLong sent, long start, int perSecond) {
        LongStream.Builder nanos = LongStream.builder();
        List<Put> own = puts.get(broker);
        try (Connection connection = sale.connectBroker(broker)) {
            while (!over.get()) {
                long number = sent.getAndIncrement();
                long due = perSecond == FLAT_OUT ? System.nanoTime() : start + number * 1_000_000_000 / perSecond;
                while (System.nanoTime() - due < 0) {
                    LockSupport.parkNanos(due - System.nanoTime());
                }
                Put put = own.get((int) (number % own.size()));
                connection.send("PUT", put.path(), put.body());
                nanos.add(System.nanoTime() - due);
            }
        }
        return nanos.build();
    }
}
