package dev.bandlot.trading.ledger;

import dev.bandlot.platform.database.DatabaseClock;
import dev.bandlot.trading.award.AwardView;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Collectors;
import org.springframework.stereotype.Service;

/** What has become of a published round's payments, for its report and the self-check. */
@Service
public class Takings {

    /** As in {@link BillView}, summed over the round's winners. */
    public record Totals(long charged, long waived, long paid, long unpaid, long overdue) {}

    private final LedgerEntries entries;
    private final Bills bills;
    private final DatabaseClock clock;

    Takings(LedgerEntries entries, Bills bills, DatabaseClock clock) {
        this.entries = entries;
        this.bills = bills;
        this.clock = clock;
    }

    /** Empty if the round has winners and no bills, because a release without a ledger published it. */
    public Optional<Totals> of(UUID round, int winners) {
        List<Bill> found = billsOf(round);
        Instant now = clock.now();
        return found.isEmpty() && winners > 0
                ? Optional.empty()
                : Optional.of(new Totals(
                        found.stream().mapToLong(bill -> bill.sums().charged()).sum(),
                        found.stream().mapToLong(bill -> bill.sums().waived()).sum(),
                        found.stream().mapToLong(bill -> bill.sums().paid()).sum(),
                        found.stream().mapToLong(bill -> bill.sums().unpaid()).sum(),
                        found.stream().mapToLong(bill -> bill.overdueAt(now)).sum()));
    }

    /**
     * Checks that each award has exactly one charge, of its payment and to its broker, and that the bills are the charges'
     * sums. No fault holds an amount of money.
     *
     * @param awards with their money
     * @param siteKeys of the sites that bid, by name
     */
    public List<String> faults(UUID round, List<AwardView> awards, Map<String, Long> siteKeys) {
        List<String> faults = new ArrayList<>();
        List<LedgerEntries.Charge> charges = entries.chargesIn(round);
        Map<Long, LedgerEntries.Charge> unmatched =
                charges.stream().collect(Collectors.toMap(LedgerEntries.Charge::siteKey, charge -> charge));
        for (AwardView award : awards) {
            LedgerEntries.Charge charge = unmatched.remove(siteKeys.get(award.site()));
            if (charge == null) {
                faults.add("charge of site '" + award.site() + "': removed");
            } else if (!charge.account().equals(award.brokerId())
                    || !Objects.equals(charge.amount(), award.payment())) {
                faults.add("charge of site '" + award.site() + "': its account or amount is not the award's");
            }
        }
        if (!unmatched.isEmpty()) {
            faults.add("charges: " + unmatched.size() + " belong to no award");
        }
        Map<UUID, Long> charged = charges.stream()
                .collect(Collectors.toMap(LedgerEntries.Charge::account, LedgerEntries.Charge::amount, Long::sum));
        if (!charged.equals(billsOf(round).stream()
                .collect(Collectors.toMap(Bill::account, bill -> bill.sums().charged())))) {
            faults.add("bills: they are not the sums of the charges");
        }
        return faults;
    }

    private List<Bill> billsOf(UUID round) {
        return bills.all(new Bills.Filter(null, null, round, false));
    }
}
