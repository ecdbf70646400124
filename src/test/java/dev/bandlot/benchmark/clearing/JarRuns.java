package dev.bandlot.benchmark.clearing;

import dev.bandlot.auction.Auction;
import dev.bandlot.auction.Outcome;
import dev.bandlot.formats.AuctionJson;
import dev.bandlot.formats.OutcomeJson;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;

/** Clears auctions with a jar, each in a fresh JVM with a heap of 2 GB. The last auction and its outcome stay in files. */
record JarRuns(Path jar, Path auctionFile, Path outcomeFile, Duration limit) {

    void write(Auction auction) throws IOException {
        try (var target = Files.newOutputStream(auctionFile)) {
            AuctionJson.write(auction, target);
        }
    }

    /** Clears the auction that was last written. */
    Timed clear() throws IOException, InterruptedException {
        return Timed.java(
                List.of("-Xmx2g", "-jar", jar.toString(), "clear", "--quiet", auctionFile.toString()),
                outcomeFile,
                limit);
    }

    Outcome outcome() throws IOException {
        try (var source = Files.newInputStream(outcomeFile)) {
            return OutcomeJson.read(source);
        }
    }
}
