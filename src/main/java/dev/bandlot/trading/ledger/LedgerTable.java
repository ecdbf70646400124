package dev.bandlot.trading.ledger;

import dev.bandlot.formats.table.CsvWriter;
import dev.bandlot.platform.access.Brokers;
import dev.bandlot.platform.domain.Names;
import dev.bandlot.platform.domain.Paging;
import dev.bandlot.trading.market.Markets;
import java.io.IOException;
import java.io.OutputStream;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Ledgers as a table for a spreadsheet or a finance system. Programs read it by position, so a new column goes at the end. */
@Component
class LedgerTable {

    private static final String[] TITLES =
            ("id at account name legalName registrationNumber kind currency amount amountMajor"
                            + " balance unpaid dueAt market marketName round site reference reason lease")
                    .split(" ");

    private final Brokers brokers;
    private final Markets markets;
    private final Ledgers ledgers;

    LedgerTable(Brokers brokers, Markets markets, Ledgers ledgers) {
        this.brokers = brokers;
        this.markets = markets;
        this.ledgers = ledgers;
    }

    /** One account after another, each in the order of booking. It is read a part at a time, as it is written. */
    void write(List<UUID> accounts, LedgerEntries.Filter filter, OutputStream target) throws IOException {
        Map<UUID, String> marketNames = new HashMap<>();
        try (CsvWriter table = new CsvWriter(target, TITLES)) {
            for (UUID account : accounts) {
                Brokers.Details holder = brokers.require(account);
                List<Ledgers.LedgerLine> part = ledgers.lines(account, filter, 0, Paging.LARGEST_LIMIT);
                while (!part.isEmpty()) {
                    for (Ledgers.LedgerLine line : part) {
                        UUID market = line.entry().marketId();
                        writeRow(
                                table,
                                line,
                                holder,
                                market == null
                                        ? null
                                        : marketNames.computeIfAbsent(
                                                market,
                                                id -> markets.require(id).name()));
                    }
                    part = ledgers.lines(
                            account, filter, part.get(part.size() - 1).entry().id(), Paging.LARGEST_LIMIT);
                }
            }
        }
    }

    private static void writeRow(
            CsvWriter table, Ledgers.LedgerLine line, Brokers.Details holder, @Nullable String marketName)
            throws IOException {
        LedgerEntry entry = line.entry();

        table.row(
                entry.id(),
                entry.at(),
                entry.accountId(),
                holder.name(),
                holder.legalName(),
                holder.registrationNumber(),
                Names.of(entry.kind()),
                entry.currency(),
                entry.amount(),
                MainUnit.of(entry.amount(), entry.currency()),
                entry.balance(),
                line.unpaid(),
                line.dueAt(),
                entry.marketId(),
                marketName,
                entry.roundId(),
                entry.site(),
                entry.reference(),
                entry.reason(),
                entry.leaseId());
    }
}
