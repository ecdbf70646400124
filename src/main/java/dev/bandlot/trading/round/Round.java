package dev.bandlot.trading.round;

import dev.bandlot.auction.InvalidInputException;
import dev.bandlot.formats.json.StrictJson;
import dev.bandlot.mechanism.Progress;
import dev.bandlot.platform.domain.ConflictException;
import dev.bandlot.platform.vault.Vault;
import dev.bandlot.platform.web.Caller;
import dev.bandlot.platform.web.Names;
import dev.bandlot.verification.Closing;
import dev.bandlot.verification.MerkleTree;
import dev.bandlot.verification.RoundSecret;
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
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import org.hibernate.annotations.DynamicUpdate;
import org.jspecify.annotations.Nullable;

/** One sale of a market's channels. Each change of state is guarded here, and is made with the row locked. */
@Entity
@Table(name = "rounds")
@DynamicUpdate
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

    private byte[] sealedSecret;
    private String commitment;
    private @Nullable String rulesHash;
    private @Nullable Instant closedAt;
    private @Nullable String bidRoot;
    private @Nullable Integer bidCount;
    private @Nullable String sitesHash;
    private long workBudget;

    /** The fencing token: only the worker that began the latest attempt may end it. */
    private int attempt;

    private int unfinishedAttempts;
    private @Nullable UUID waitingFor;
    private @Nullable String progress;
    private @Nullable Instant solveStartedAt;
    private @Nullable Instant publishedAt;
    private @Nullable String engineVersion;
    private byte @Nullable [] sealedSummary;
    private @Nullable String reason;

    protected Round() {}

    Round(UUID marketId, RoundTimes times, long workBudget, Vault vault) {
        RoundSecret secret = RoundSecret.random();
        this.id = UUID.randomUUID();
        this.marketId = marketId;
        this.state = RoundState.SCHEDULED;
        this.times = times;
        this.workBudget = workBudget;
        this.sealedSecret = vault.sealJson(secret, "secret of round " + id);
        this.commitment = secret.commitment();
    }

    void open(String rulesHash) {
        require("opened", RoundState.SCHEDULED);
        this.state = RoundState.OPEN;
        this.rulesHash = rulesHash;
    }

    public void close(MerkleTree bids, String sitesHash, Instant now) {
        require("closed", RoundState.OPEN);
        this.state = RoundState.CLEARING;
        this.closedAt = now;
        this.bidRoot = bids.root();
        this.bidCount = bids.size();
        this.sitesHash = sitesHash;
    }

    public void waitFor(UUID earlierRound) {
        require("held back", RoundState.CLEARING);
        waitingFor = earlierRound;
    }

    /** Takes the round from whichever worker had it, and returns the new attempt's number. */
    public int beginAttempt(Instant now) {
        require("solved", RoundState.CLEARING);
        waitingFor = null;
        progress = null;
        solveStartedAt = now;
        unfinishedAttempts++;
        return ++attempt;
    }

    /** The worker is shutting down in good order, which is not held against the round. */
    public void abandonAttempt() {
        unfinishedAttempts--;
    }

    public boolean isAt(int someAttempt) {
        return state == RoundState.CLEARING && attempt == someAttempt;
    }

    public void publish(RoundSummary summary, String engineVersion, Instant now, Vault vault) {
        require("published", RoundState.CLEARING);
        this.state = RoundState.PUBLISHED;
        this.publishedAt = now;
        this.engineVersion = engineVersion;
        this.sealedSummary = vault.sealJson(summary, "summary of round " + id);
    }

    public void fail(String why) {
        require("failed", RoundState.CLEARING);
        state = RoundState.FAILED;
        reason = why;
    }

    /** The seed and the frozen auction stay as they were. */
    public void retry(long budget) {
        require("retried", RoundState.FAILED);
        if (budget < workBudget) {
            throw new InvalidInputException(
                    "workBudget", "must be at least " + workBudget + ", which the failed attempt had");
        }
        state = RoundState.CLEARING;
        workBudget = budget;
        unfinishedAttempts = 0;
        progress = null;
        reason = null;
    }

    void cancel(@Nullable String why) {
        require("cancelled", RoundState.SCHEDULED, RoundState.OPEN, RoundState.CLEARING, RoundState.FAILED);
        state = RoundState.CANCELLED;
        waitingFor = null;
        reason = why == null ? reason : why;
    }

    public Round requirePublished() {
        if (state != RoundState.PUBLISHED) {
            throw new ConflictException("The round is " + Names.of(state) + "; this is there once it is published.");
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

    public long workBudget() {
        return workBudget;
    }

    public int unfinishedAttempts() {
        return unfinishedAttempts;
    }

    public RoundSecret secret(Vault vault) {
        return vault.unsealJson(sealedSecret, "secret of round " + id, RoundSecret.class);
    }

    /** Empty until the round has closed. */
    public Optional<Closing> closing() {
        if (rulesHash == null || sitesHash == null || bidRoot == null || bidCount == null || closedAt == null) {
            return Optional.empty();
        }
        return Optional.of(new Closing(id, commitment, rulesHash, sitesHash, bidRoot, bidCount, closedAt));
    }

    /** Empty until the round is published. */
    public Optional<RoundSummary> summary(Vault vault) {
        return Optional.ofNullable(sealedSummary)
                .map(ciphertext -> vault.unsealJson(ciphertext, "summary of round " + id, RoundSummary.class));
    }

    public Optional<String> engineVersion() {
        return Optional.ofNullable(engineVersion);
    }

    /** From the start of the last attempt to publication. */
    public Optional<Duration> solveTime() {
        return solveStartedAt == null || publishedAt == null
                ? Optional.empty()
                : Optional.of(Duration.between(solveStartedAt, publishedAt));
    }

    /** Why it failed or was cancelled. */
    public @Nullable String reason() {
        return reason;
    }

    public RoundView viewFor(Caller caller, Vault vault) {
        RoundSecret revealed = state == RoundState.PUBLISHED ? secret(vault) : null;
        return new RoundView(
                id,
                marketId,
                state,
                times,
                commitment,
                rulesHash,
                closedAt,
                bidRoot,
                bidCount,
                sitesHash,
                workBudget,
                waitingFor,
                state == RoundState.CLEARING ? currentProgress() : null,
                reason,
                publishedAt,
                solveTime().map(time -> time.toMillis() / 1000.0).orElse(null),
                engineVersion,
                revealed == null ? null : revealed.hex(),
                revealed == null || bidRoot == null ? null : revealed.seed(bidRoot),
                caller.isRegulator() ? summary(vault).orElse(null) : null);
    }

    private Progress currentProgress() {
        return progress == null
                ? new Progress(0, 0, 0, Objects.requireNonNull(bidCount))
                : StrictJson.read(progress, Progress.class);
    }

    private void require(String action, RoundState... from) {
        if (!Arrays.asList(from).contains(state)) {
            throw new ConflictException("The round is " + Names.of(state) + ", so it cannot be " + action + ".");
        }
    }
}
