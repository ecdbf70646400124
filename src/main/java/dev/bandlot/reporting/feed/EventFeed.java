package dev.bandlot.reporting.feed;

import dev.bandlot.platform.audit.Audited;
import dev.bandlot.platform.domain.Caller;
import dev.bandlot.platform.domain.GoneException;
import dev.bandlot.platform.domain.Notice;
import dev.bandlot.platform.domain.Paging;
import dev.bandlot.platform.domain.Role;
import dev.bandlot.trading.bidding.UncoveredBids;
import dev.bandlot.trading.round.Round;
import dev.bandlot.trading.round.RoundChanged;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.context.event.EventListener;
import org.springframework.core.annotation.Order;
import org.springframework.data.domain.Limit;
import org.springframework.stereotype.Service;
import org.springframework.transaction.support.TransactionSynchronization;
import org.springframework.transaction.support.TransactionSynchronizationManager;

/** An event commits with the change that it tells of. Each key reads only those that it may. */
@Service
class EventFeed {

    /** A notice about more sites becomes several events, so that a page stays small. */
    private static final int MOST_SITES = 1000;

    /** Announces a transaction that has logged a change and has no event of it, so that no kind of change can be forgotten. */
    private final class LastResort implements TransactionSynchronization {

        private boolean hasChange;
        private boolean hasEvent;

        @Override
        public void beforeCommit(boolean readOnly) {
            if (hasChange && !hasEvent) {
                events.save(
                        new Event(new Notice(Notice.Type.OTHER_EDITED, null, null, null, List.of(), null), List.of()));
            }
        }
    }

    private final Events events;
    private final Restores restores;
    private final UncoveredBids uncovered;

    EventFeed(Events events, Restores restores, UncoveredBids uncovered) {
        this.events = events;
        this.restores = restores;
        this.uncovered = uncovered;
    }

    @EventListener
    void append(Notice notice) {
        transaction().hasEvent = true;
        List<String> sites = notice.sites();
        for (int from = 0; from == 0 || from < sites.size(); from += MOST_SITES) {
            events.save(new Event(notice, sites.subList(from, Math.min(sites.size(), from + MOST_SITES))));
        }
    }

    /** First, so that it comes before the events of what the change sets off. */
    @EventListener
    @Order(0)
    void append(RoundChanged change) {
        Round round = change.round();
        append(Notice.toAll(typeOf(round), round.marketId(), round.id()));
    }

    @EventListener
    void append(Audited entry) {
        if (!entry.secret()) {
            transaction().hasChange = true;
            Edits.noticeOf(entry).ifPresent(this::append);
        }
    }

    List<EventView> page(Caller reader, @Nullable UUID market, boolean allAccounts, Paging paging) {
        return read(reader, market, allAccounts, false, requireKnown(paging.after()), paging.rows());
    }

    List<EventView> read(Subscription stream, long after, int most) {
        return read(stream.reader(), stream.market(), false, stream.edits(), after, most);
    }

    /** Returns the id, unless a client can have it only from the history that a restore has lost. */
    long requireKnown(long id) {
        if (restores.haveLost(id)) {
            throw new GoneException(
                    "Event " + id + " was lost when the database was restored from a backup. Load what you"
                            + " keep afresh, and start the feed again with after=0.");
        }
        return id;
    }

    /** Every event up to this id is visible, and no later one will get a lower id. */
    long latest() {
        return events.findLatestPosition();
    }

    private List<EventView> read(
            Caller reader, @Nullable UUID market, boolean allAccounts, boolean edits, long after, int most) {
        List<Notice.Type> asked = Stream.of(Notice.Type.values())
                .filter(type -> edits || !type.isEdit())
                .filter(type -> !type.isAboutMoney() || reader.role() != Role.OBSERVER)
                .toList();
        List<Notice.Type> types = asked.stream()
                .filter(type -> type.isForRivals() || reader.role() != Role.BROKER)
                .toList();
        return withUncoveredBids(
                reader,
                events.findPage(reader.accountId(), types, asked, market, allAccounts, after, Limit.of(most)).stream()
                        .map(event -> event.viewFor(reader))
                        .toList());
    }

    /** A broker's copy of a round's opening names its standing bids that stayed out for want of an earmark. */
    private List<EventView> withUncoveredBids(Caller reader, List<EventView> page) {
        Map<UUID, UncoveredBids.Report> reports = uncovered.find(
                reader,
                page.stream()
                        .filter(event -> event.type() == Notice.Type.OPENED)
                        .map(EventView::roundId)
                        .toList());
        return page.stream()
                .map(event -> {
                    UncoveredBids.Report report =
                            event.type() == Notice.Type.OPENED ? reports.get(event.roundId()) : null;
                    return report == null
                            ? event
                            : new EventView(
                                    event.id(),
                                    event.type(),
                                    event.roundId(),
                                    event.marketId(),
                                    event.at(),
                                    reader.accountId(),
                                    report.sites(),
                                    null,
                                    report.sentence(),
                                    null);
                })
                .toList();
    }

    private LastResort transaction() {
        for (TransactionSynchronization each : TransactionSynchronizationManager.getSynchronizations()) {
            if (each instanceof LastResort known) {
                return known;
            }
        }
        LastResort first = new LastResort();
        TransactionSynchronizationManager.registerSynchronization(first);
        return first;
    }

    private Notice.Type typeOf(Round round) {
        return switch (round.state()) {
            case SCHEDULED -> Notice.Type.SCHEDULED;
            case OPEN -> Notice.Type.OPENED;
            case CLEARING -> hasFailed(round) ? Notice.Type.RETRIED : Notice.Type.CLOSED;
            case PUBLISHED -> Notice.Type.PUBLISHED;
            case FAILED -> Notice.Type.FAILED;
            case CANCELLED -> Notice.Type.CANCELLED;
        };
    }

    private boolean hasFailed(Round round) {
        return events.existsByRoundIdAndType(round.id(), Notice.Type.FAILED);
    }
}
