package dev.bandlot.trading.contour;

import dev.bandlot.auction.Transmitter;
import dev.bandlot.platform.database.DatabaseClock;
import dev.bandlot.platform.jobs.Job;
import dev.bandlot.propagation.ContourCalculator;
import dev.bandlot.trading.contour.ContourQueues.ContourQueue;
import dev.bandlot.trading.market.Antennas;
import dev.bandlot.trading.market.Markets;
import dev.bandlot.trading.market.RegisteredSite;
import dev.bandlot.trading.market.SiteAdmission;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;
import org.springframework.transaction.support.TransactionTemplate;

/**
 * Gives one queue a short turn, and then goes to the back of the line. Each broker has one queue in a market, and one
 * {@linkplain ContourTurns turn} at a time in all of them, so a large upload delays another broker's by a turn. Contours have threads of their own, and take the market's lock only to come
 * into force.
 */
@Component
class ContourJob implements Job {

    private static final Duration TURN = Duration.ofSeconds(1);
    private static final int SITES_IN_A_PAGE = 500;
    private static final int MOST_SITES_IN_A_TURN = 20_000;

    private final Markets markets;
    private final ContourQueues queues;
    private final ContourBases bases;
    private final ContourDrafts drafts;
    private final SiteAdmission admission;
    private final BasisSwitch basisSwitch;
    private final DatabaseClock clock;
    private final TransactionTemplate transactions;
    private final ContourTurns turns = new ContourTurns();

    ContourJob(
            Markets markets,
            ContourQueues queues,
            ContourBases bases,
            ContourDrafts drafts,
            SiteAdmission admission,
            BasisSwitch basisSwitch,
            DatabaseClock clock,
            TransactionTemplate transactions) {
        this.markets = markets;
        this.queues = queues;
        this.bases = bases;
        this.drafts = drafts;
        this.admission = admission;
        this.basisSwitch = basisSwitch;
        this.clock = clock;
        this.transactions = transactions;
    }

    @Override
    public Kind kind() {
        return ContourQueues.WORK;
    }

    @Override
    public Optional<Instant> run(UUID queueId) {
        Duration pause = queues.find(queueId)
                .map(queue -> turns.take(queue.broker(), () -> takeTurn(queue)))
                .orElse(Duration.ZERO);
        return queues.find(queueId).map(queue -> clock.now().plus(pause));
    }

    private void takeTurn(ContourQueue queue) {
        ContourBasis basis = bases.requireCurrent(markets.require(queue.market()));
        String hash = basis.hash();
        Drafting drafting =
                new Drafting(new ContourCalculator(basis.propagation(), bases.terrainOf(queue.market(), basis)), TURN);
        UUID broker = queue.broker();
        if (broker != null) {
            serveUploads(queue, broker, hash, drafting);
            return;
        }
        OutdatedContours outdated = new OutdatedContours(basis, earlier -> bases.require(queue.market(), earlier));
        if (draft(queue, null, hash, drafting, outdated::antennasOf)) {
            basisSwitch.decide(queue, hash, outdated);
        }
    }

    private void serveUploads(ContourQueue queue, UUID broker, String basis, Drafting drafting) {
        Optional<Long> upload = drafts.nextUpload(queue.market(), broker);
        while (upload.isPresent()) {
            if (!draft(queue, upload.get(), basis, drafting, site -> Antennas.of(site.latest()))) {
                return;
            }
            Map<Long, ContourDraft> complete = drafts.loadComplete(queue, basis);
            admission.decide(
                    new SiteAdmission.WaitingUpload(queue.market(), broker, upload.get()),
                    basis,
                    site -> complete.getOrDefault(site.key(), ContourDraft.EMPTY)
                            .applyTo(site.latest(), basis));
            drafts.deleteUsed(queue);
            Optional<Long> next = drafts.nextUpload(queue.market(), broker);
            if (next.isPresent() && (next.equals(upload) || drafting.isOver())) {
                return;
            }
            upload = next;
        }
        transactions.executeWithoutResult(transaction -> {
            markets.lock(queue.market());
            if (drafts.nextUpload(queue.market(), broker).isEmpty()) {
                drafts.deleteUsed(queue);
                queues.close(queue);
            }
        });
    }

    /** Returns whether all the drafts are there. */
    private boolean draft(
            ContourQueue queue,
            @Nullable Long upload,
            String basis,
            Drafting drafting,
            Function<RegisteredSite, List<Transmitter>> needed) {
        List<Long> undone = drafts.findUndone(queue, upload, basis, MOST_SITES_IN_A_TURN);
        for (int from = 0; from < undone.size() && !drafting.isOver(); from += SITES_IN_A_PAGE) {
            List<Long> page = undone.subList(from, Math.min(from + SITES_IN_A_PAGE, undone.size()));
            drafts.store(queue, basis, drafting.advance(drafts.load(queue, basis, page), needed));
        }
        return undone.isEmpty()
                || (!drafting.isOver()
                        && drafts.findUndone(queue, upload, basis, 1).isEmpty());
    }
}
