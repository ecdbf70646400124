package dev.bandlot.reporting.report;

import dev.bandlot.auction.Auction;
import dev.bandlot.auction.ErrorCode;
import dev.bandlot.auction.Mechanism;
import dev.bandlot.auction.Outcome;
import dev.bandlot.auction.Problem;
import dev.bandlot.mechanism.Underpayment;
import dev.bandlot.platform.access.AccountNames;
import dev.bandlot.platform.domain.Warnings;
import dev.bandlot.trading.market.Sites;
import dev.bandlot.trading.round.Round;
import dev.bandlot.trading.round.RoundDocuments;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.springframework.stereotype.Component;

/** Finds a round's {@link Underpayment}s when its report is first asked for, keeps them, and puts them in words. */
@Component
class Underpayments {
    /** @param cases each with the accounts that won, a group's too */
    record Found(List<Report.Underpayment> cases) {}

    private static final RoundDocuments.DocumentKind<Found> KEPT =
            new RoundDocuments.DocumentKind<>("underpayments", Found.class);

    private static final int SITES_NAMED = 8;

    private final RoundDocuments documents;
    private final Sites sites;
    private final AccountNames accounts;

    Underpayments(RoundDocuments documents, Sites sites, AccountNames accounts) {
        this.documents = documents;
        this.sites = sites;
        this.accounts = accounts;
    }

    /** None for a round whose bids an earlier release deleted. */
    List<Report.Underpayment> of(Round published, Mechanism mechanism) {
        if (!Underpayment.isSoughtUnder(mechanism)) {
            return List.of();
        }
        return documents
                .find(published.id(), KEPT)
                .map(Found::cases)
                .orElseGet(() -> published.bidsDeletedAt().isPresent() ? List.of() : searchAndStore(published));
    }

    Problem describe(Report.Underpayment found, Mechanism mechanism) {
        String names = found.brokerIds().stream()
                .map(id -> "'" + accounts.of(id) + "' (" + id + ")")
                .collect(Collectors.joining(" and "));
        String message = "Prices are far below the losing bids at " + Warnings.quoteSome(found.sites())
                + ": the winners there, of " + names + ", pay " + found.paid()
                + " together, where other bids offered at least " + found.offered()
                + ". Each winner is priced as if the others stayed, so honest bids can lead to this, and it is no evidence of wrongdoing. "
                + (mechanism.pricesBrokers()
                        ? "If the accounts have one owner, give them the same group. "
                        : "The mechanism auto prices a broker's sites together, and accounts with the same group too. ")
                + "A higher reserve limits the loss either way.";
        return new Problem(
                "",
                message,
                ErrorCode.of("prices-low")
                        .with(
                                "brokerIds",
                                found.brokerIds().stream().map(UUID::toString).collect(Collectors.joining(" ")))
                        .with("paid", found.paid())
                        .with("offered", found.offered()));
    }

    private List<Report.Underpayment> searchAndStore(Round round) {
        Auction auction = documents.require(round.id(), RoundDocuments.AUCTION);
        Outcome outcome = documents.require(round.id(), RoundDocuments.OUTCOME);
        Map<String, UUID> accountOf = sites.brokersAt(round.marketId(), round.closedStep(), auction.sites());
        UnaryOperator<String> brokers = auction.rules().termsOrNone().brokers();
        UnaryOperator<String> ownerOf = site ->
                brokers.apply(Objects.requireNonNull(accountOf.get(site)).toString());
        List<Report.Underpayment> cases = Underpayment.allIn(auction, outcome, ownerOf).stream()
                .map(found -> new Report.Underpayment(
                        found.sites().stream().map(accountOf::get).distinct().toList(),
                        found.sites().stream().limit(SITES_NAMED).toList(),
                        found.paid(),
                        found.offered()))
                .toList();
        documents.storeIfAbsent(round.id(), KEPT, new Found(cases));
        return cases;
    }
}
