package dev.bandlot.trading.award;

import dev.bandlot.platform.domain.Caller;
import dev.bandlot.platform.domain.Page;
import dev.bandlot.platform.domain.Paging;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.springframework.stereotype.Service;

/** Shows leases, with the money and the reasons that the caller may see. */
@Service
public class LeaseViews {

    private final Leases leases;
    private final Awards awards;

    LeaseViews(Leases leases, Awards awards) {
        this.leases = leases;
        this.awards = awards;
    }

    public List<LeaseView> of(Caller caller, List<Lease> some) {
        return some.stream().map(viewing(caller, some)).toList();
    }

    /** In the shape of awards, which the list has had since the first release. */
    Page<AwardView> page(Caller caller, Leases.Filter filter, Paging paging) {
        List<Lease> rows = leases.live(filter, paging.after(), paging.rows());
        return paging.page(rows, Lease::key, viewing(caller, rows).andThen(LeaseView::asAward));
    }

    private Function<Lease, LeaseView> viewing(Caller caller, List<Lease> some) {
        Map<Long, Awards.Money> prices = awards.moneyOf(some.stream()
                .filter(lease -> lease.origin() != null
                        && caller.seesMoneyOf(lease.origin().brokerId()))
                .mapToLong(Lease::key)
                .toArray());
        return lease -> {
            Awards.Money money = prices.get(lease.key());
            return new LeaseView(
                    lease.id(),
                    lease.marketId(),
                    lease.roundId(),
                    lease.site(),
                    lease.brokerId(),
                    lease.channels(),
                    lease.powersDbm(),
                    money == null ? null : money.value(),
                    money == null ? null : money.payment(),
                    lease.startsAt(),
                    lease.endsAt(),
                    lease.status(),
                    lease.revision(),
                    lease.endedAt(),
                    caller.seesAffairsOf(lease.brokerId()) ? lease.endReason() : null);
        };
    }
}
