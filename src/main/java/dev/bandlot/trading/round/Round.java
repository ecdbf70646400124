package dev.bandlot.trading.round;

import dev.bandlot.auction.ErrorCode;
import dev.bandlot.auction.Mechanism;
import dev.bandlot.formats.json.StrictJson;
import dev.bandlot.platform.domain.ConflictException;
import dev.bandlot.platform.domain.Names;
import dev.bandlot.trading.market.PaymentTerms;
import dev.bandlot.verification.Closing;
import dev.bandlot.verification.MerkleTree;
import dev.bandlot.verification.SignedPublication;
import jakarta.persistence.Column;
import jakarta.persistence.Embedded;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.Currency;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import org.hibernate.annotations.DynamicUpdate;
import org.jspecify.annotations.Nullable;

/**
 * One sale of a market's channels. Each change of state is guarded here, and is made with the row locked. {@link
 * RoundSeals} holds the key to what it keeps sealed, and {@link RoundViews} decides what a caller sees of it.
 */
@Entity
@Table(name = "rounds")
@DynamicUpdate
@SuppressWarnings("UnusedVariable") // some columns are read only by queries
public class Round {

    @Id
    private UUID id;

    @Column(insertable = false, updatable = false)
    private long ordinal;

    private UUID marketId;

    @Enumerated(EnumType.STRING)
    private RoundState state;

    @Embedded
    private RoundTimes times;

    private boolean bySchedule;
    private byte[] sealedSecret;
    private String commitment;
    private @Nullable String rulesHash;

    /** JSON, if the round opened with any that bind. */
    private @Nullable String paymentTerms;
    /** Where its opening and its close lie among its market's changes. See {@link Rounds#nextStep}. */
    private @Nullable Long openedStep;

    private @Nullable Long closedStep;

    /** An id in the audit log. */
    private @Nullable Long lastEntryBeforeClose;

    /** Only {@link LeasePeriods} writes it. */
    @Column(insertable = false, updatable = false)
    private boolean periodOver;

    private @Nullable Instant closedAt;
    private @Nullable String bidRoot;
    private @Nullable Integer bidCount;
    private @Nullable String sitesHash;

    @Embedded
    private SolveAttempts effort;

    private @Nullable Instant publishedAt;
    private @Nullable String engineVersion;
    private @Nullable String publicationSignature;
    private byte @Nullable [] sealedSummary;
    private @Nullable String reason;
    private @Nullable Instant bidsKeptUntil;
    private @Nullable Instant bidsDeletedAt;

    protected Round() {}

    Round(
            UUID id,
            UUID marketId,
            RoundTimes times,
            boolean bySchedule,
            long workBudget,
            String commitment,
            byte[] sealedSecret) {
        this.id = id;
        this.marketId = marketId;
        this.state = RoundState.SCHEDULED;
        this.times = times;
        this.bySchedule = bySchedule;
        this.effort = new SolveAttempts(workBudget);
        this.commitment = commitment;
        this.sealedSecret = sealedSecret;
    }

    void open(String rulesHash, PaymentTerms terms, long step) {
        require("opened", RoundState.SCHEDULED);
        this.state = RoundState.OPEN;
        this.rulesHash = rulesHash;
        this.paymentTerms = terms.isBinding() ? StrictJson.toText(terms) : null;
        this.openedStep = step;
    }

    /** Once the deadline has passed, bids have been refused, and the round stays shut. */
    void extend(Instant closesAt, Instant now) {
        require("extended", RoundState.OPEN);
        if (!now.isBefore(times.closesAt())) {
            throw new ConflictException("The round's deadline has passed, so it cannot be extended.");
        }
        times = times.closingAt(closesAt);
    }

    /** For a caller that has costly work to do before {@link #close}. */
    public void requireClosable() {
        require("closed", RoundState.OPEN);
    }

    public void close(MerkleTree bids, String sitesHash, Instant now, long step, long lastAuditEntry) {
        requireClosable();
        this.state = RoundState.CLEARING;
        this.closedAt = now;
        this.closedStep = step;
        this.lastEntryBeforeClose = lastAuditEntry;
        this.bidRoot = bids.root();
        this.bidCount = bids.size();
        this.sitesHash = sitesHash;
    }

    public void waitFor(UUID earlierRound) {
        require("held back", RoundState.CLEARING);
        effort.waitFor(earlierRound);
    }

    /** Takes the round from whichever worker had it, and returns the new attempt's number. */
    public int beginAttempt(Instant now) {
        require("solved", RoundState.CLEARING);
        return effort.begin(now);
    }

    /** The worker is shutting down or its turn is over, which is not held against the round. */
    public void abandonAttempt() {
        effort.abandon();
    }

    public boolean isAt(int someAttempt) {
        return state == RoundState.CLEARING && effort.isAt(someAttempt);
    }

    public void publish(byte[] sealedSummary, SignedPublication publication, Instant now) {
        require("published", RoundState.CLEARING);
        this.state = RoundState.PUBLISHED;
        this.publishedAt = now;
        this.engineVersion = publication.statement().engineVersion();
        this.publicationSignature = publication.signature();
        this.sealedSummary = sealedSummary;
    }

    public void fail(String why) {
        require("failed", RoundState.CLEARING);
        state = RoundState.FAILED;
        reason = why;
    }

    /**
     * The seed and the frozen auction stay as they were.
     *
     * @param workBudget null lets it grow by itself
     */
    public void retry(Mechanism mechanism, @Nullable Long workBudget, Instant now) {
        require("retried", RoundState.FAILED);
        long budget = effort.budgetForRetry(mechanism, workBudget);
        Instant leaseEnd = times.leaseEndsAt();
        if (periodOver || (leaseEnd != null && !leaseEnd.isAfter(now))) {
            throw new ConflictException("The round's lease period is over, so it can only be cancelled.");
        }
        effort.restart(budget);
        state = RoundState.CLEARING;
        reason = null;
    }

    void cancel(@Nullable String why) {
        require("cancelled", RoundState.SCHEDULED, RoundState.OPEN, RoundState.CLEARING, RoundState.FAILED);
        state = RoundState.CANCELLED;
        effort.waitFor(null);
        reason = why == null ? reason : why;
    }

    /** @param time null withdraws the announcement */
    public void keepBidsUntil(@Nullable Instant time) {
        require("given a time for deleting its bids", RoundState.PUBLISHED, RoundState.CANCELLED);
        bidsKeptUntil = time;
    }

    public void noteBidsDeleted(Instant now) {
        bidsDeletedAt = now;
    }

    /** For a round that an earlier release published without a signature. */
    public void signPublication(String signature) {
        publicationSignature = Objects.requireNonNullElse(publicationSignature, signature);
    }

    public Round requirePublished() {
        if (state != RoundState.PUBLISHED) {
            throw new ConflictException(
                    "The round is " + Names.of(state) + "; this is there once it is published.", inWrongState());
        }
        return this;
    }

    public UUID id() {
        return id;
    }

    public long ordinal() {
        return ordinal;
    }

    public UUID marketId() {
        return marketId;
    }

    public RoundState state() {
        return state;
    }

    public RoundTimes times() {
        return times;
    }

    /** Whether the market's schedule made it, and not a regulator by hand. */
    public boolean bySchedule() {
        return bySchedule;
    }

    /** Those that it opened with; none before that. */
    public PaymentTerms paymentTerms() {
        return paymentTerms == null ? PaymentTerms.NONE : StrictJson.read(paymentTerms, PaymentTerms.class);
    }

    /**
     * The currency of its amounts, once earmarks or its end have fixed it. It is empty before that, and for a round that
     * ended before there was a ledger. Those count in their market's currency, which may be named late.
     */
    public Optional<String> ledgerCurrency() {
        PaymentTerms terms = paymentTerms();
        boolean ended = state == RoundState.PUBLISHED || state == RoundState.CANCELLED;
        return paymentTerms != null && (ended || terms.requiresCredit())
                ? Optional.of(terms.ledgerCurrency())
                : Optional.empty();
    }

    public String ledgerCurrencyGiven(Optional<String> ofMarket) {
        return ledgerCurrency().or(() -> ofMarket).orElse(PaymentTerms.NO_CURRENCY);
    }

    /** The same as a currency, which is empty if its amounts have none. */
    public Optional<Currency> currencyGiven(Optional<Currency> ofMarket) {
        return Optional.of(ledgerCurrencyGiven(ofMarket.map(Currency::getCurrencyCode)))
                .filter(code -> !code.equals(PaymentTerms.NO_CURRENCY))
                .map(Currency::getInstance);
    }

    /** Call it just before the round ends, so that a currency which the market names later does not restate it. */
    public void fixCurrency(Optional<String> ofMarket) {
        paymentTerms = StrictJson.toText(paymentTerms().in(ledgerCurrencyGiven(ofMarket)));
    }

    public long workBudget() {
        return effort.workBudget();
    }

    public int unfinishedAttempts() {
        return effort.unfinishedAttempts();
    }

    /** Empty until the round has closed. */
    public Optional<Closing> closing() {
        if (rulesHash == null || sitesHash == null || bidRoot == null || bidCount == null || closedAt == null) {
            return Optional.empty();
        }
        return Optional.of(new Closing(id, commitment, rulesHash, sitesHash, bidRoot, bidCount, closedAt));
    }

    /** Only of a round that has closed. Use it, and never the time of the close, to tell what came before the close. */
    public long closedStep() {
        return Objects.requireNonNull(closedStep);
    }

    public Optional<String> engineVersion() {
        return Optional.ofNullable(engineVersion);
    }

    /** Empty until the round is published, and if a release before 1.2.0 published it. */
    public Optional<String> publicationSignature() {
        return Optional.ofNullable(publicationSignature);
    }

    /** From the start of the last attempt to publication. It is zero if the clock stepped back by more than that. */
    public Optional<Duration> solveTime() {
        Instant start = effort.startedAt();
        return start == null || publishedAt == null
                ? Optional.empty()
                : Optional.of(publishedAt.isBefore(start) ? Duration.ZERO : Duration.between(start, publishedAt));
    }

    /** When it was published. A cancelled round counts from its close, or from its deadline if it never closed. */
    public Instant endedAt() {
        return Objects.requireNonNullElse(publishedAt, Objects.requireNonNullElse(closedAt, times.closesAt()));
    }

    /** Empty until the deletion of its bids has been announced. */
    public Optional<Instant> bidsKeptUntil() {
        return Optional.ofNullable(bidsKeptUntil);
    }

    public Optional<Instant> bidsDeletedAt() {
        return Optional.ofNullable(bidsDeletedAt);
    }

    /** Why it failed or was cancelled. */
    public @Nullable String reason() {
        return reason;
    }

    String commitment() {
        return commitment;
    }

    @Nullable
    String rulesHash() {
        return rulesHash;
    }

    @Nullable
    Instant publishedAt() {
        return publishedAt;
    }

    SolveAttempts effort() {
        return effort;
    }

    byte[] sealedSecret() {
        return sealedSecret;
    }

    /** Empty until the round is published. */
    Optional<byte[]> sealedSummary() {
        return Optional.ofNullable(sealedSummary);
    }

    private void require(String action, RoundState... from) {
        if (!Arrays.asList(from).contains(state)) {
            throw new ConflictException(
                    "The round is " + Names.of(state) + ", so it cannot be " + action + ".", inWrongState());
        }
    }

    private ErrorCode inWrongState() {
        return ErrorCode.of("round-state").with("state", Names.of(state));
    }
}
