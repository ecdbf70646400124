package dev.bandlot.trading.market;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import dev.bandlot.auction.ErrorCode;
import dev.bandlot.auction.Interference;
import dev.bandlot.auction.InvalidInputException;
import dev.bandlot.auction.Problem;
import dev.bandlot.auction.Problems;
import dev.bandlot.auction.Rules;
import dev.bandlot.auction.Validator;
import dev.bandlot.formats.json.CalendarDuration;
import dev.bandlot.formats.json.Clearable;
import dev.bandlot.formats.json.StrictJson;
import dev.bandlot.interference.Lots;
import dev.bandlot.platform.domain.ConflictException;
import dev.bandlot.platform.domain.Names;
import dev.bandlot.platform.domain.Versioned;
import dev.bandlot.platform.domain.Warnings;
import dev.bandlot.propagation.Propagation;
import dev.bandlot.trading.market.LimitCheck.NonCompliantSite;
import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;
import java.util.Currency;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.function.BooleanSupplier;
import org.hibernate.annotations.DynamicUpdate;
import org.jspecify.annotations.Nullable;

/**
 * A band of channels with the rules for selling them. The interference model and the bundle rules are fixed, since
 * sites, bids and leases depend on them. The channels and a graph model can only grow, and a lots model changes only where
 * no site is.
 */
@Entity
@Table(name = "markets")
@DynamicUpdate
public class Market {

    @Id
    private UUID id;

    @Column(insertable = false, updatable = false)
    private long ordinal;

    private String name;
    private String rules;
    private @Nullable String frequencies;
    private @Nullable String currency;
    private @Nullable String siteLimits;
    private @Nullable String reserveRates;
    private @Nullable String propagation;
    private @Nullable String contourBasis;
    private boolean requiresApproval;
    private boolean requiresCredit;
    private @Nullable String paymentTerm;

    @Enumerated(EnumType.STRING)
    private PublicRegister publicRegister = PublicRegister.NONE;

    private Instant createdAt;
    private @Nullable Instant archivedAt;

    protected Market() {}

    Market(String name, Rules rules, boolean requiresApproval, Instant now) {
        check(name, rules);
        this.id = UUID.randomUUID();
        this.name = name;
        this.rules = StrictJson.toText(rules);
        this.requiresApproval = requiresApproval;
        this.createdAt = now;
    }

    /** @param hasAmounts whether any amounts other than the reserve are stored in the market's currency */
    void change(MarketChange change, BooleanSupplier hasAmounts, Warnings warnings) {
        Rules after = change.applyTo(rules(), warnings);
        String nextName = Objects.requireNonNullElse(change.name(), name);
        check(nextName, after);
        assignReserveRates(change.applyTo(reserveRates()));
        assignFrequencies(change.frequencies(), after.channels());
        changeCurrency(change.currency(), hasAmounts, warnings);
        assignPaymentTerms(
                Objects.requireNonNullElse(change.requiresCredit(), requiresCredit),
                Clearable.apply(change.paymentTerm(), paymentTerms().paymentTerm()));
        List<String> lifted =
                change.siteLimits() == null ? List.of() : siteLimits().missingFrom(change.siteLimits());
        if (!lifted.isEmpty()) {
            warnings.add(
                    "siteLimits is replaced as a whole, so this lifts " + Warnings.quoteSome(lifted) + ".",
                    ErrorCode.of("limits-lifted"));
        }
        assignSiteLimits(change.siteLimits());
        assignPublicRegister(change.publicRegister());
        name = nextName;
        rules = StrictJson.toText(after);
        requiresApproval = Objects.requireNonNullElse(change.requiresApproval(), requiresApproval);
    }

    private void changeCurrency(@Nullable String code, BooleanSupplier hasAmounts, Warnings warnings) {
        String before = currency;
        assignCurrency(code);
        if (before == null || before.equals(currency)) {
            return;
        }
        if (hasAmounts.getAsBoolean()) {
            throw new InvalidInputException(
                    "currency",
                    "must stay " + before
                            + ", since the market's rounds, standing bids or earmarks are counted in it; another currency needs a new market");
        }
        warnings.add(
                "The currency was " + before
                        + ". The reserve is not converted, nor are those of lots, transmitters and area.",
                ErrorCode.of("currency-changed"));
    }

    /**
     * Sets the channels' frequencies. Each is set only once, since zones and leases depend on it. A market that has
     * frequencies needs them for each channel that it gains.
     */
    void assignFrequencies(@Nullable List<ChannelBand> bands, List<Integer> channels) {
        if (bands != null || frequencies != null) {
            frequencies = StrictJson.toText(
                    new ChannelPlan(frequencies()).extendedBy(Objects.requireNonNullElse(bands, List.of()), channels));
        }
    }

    /** Null changes nothing. */
    void assignCurrency(@Nullable String code) {
        if (code != null) {
            currency = PaymentTerms.requireCurrency(code);
        }
    }

    void assignPaymentTerms(boolean credit, @Nullable CalendarDuration term) {
        PaymentTerms.checkTerm(term);
        requiresCredit = credit;
        paymentTerm = term == null ? null : term.toString();
    }

    /** Null changes nothing. */
    void assignSiteLimits(@Nullable SiteLimits limits) {
        if (limits == null) {
            return;
        }
        Problems problems = new Problems();
        limits.check(rules(), problems.at("siteLimits"));
        problems.throwIfAny();
        siteLimits = limits.equals(SiteLimits.NONE) ? null : StrictJson.toText(limits);
    }

    /** Null changes nothing. */
    void assignPublicRegister(@Nullable PublicRegister scope) {
        publicRegister = Objects.requireNonNullElse(scope, publicRegister);
    }

    void assignReserveRates(ReserveRates rates) {
        Problems problems = new Problems();
        rates.check(problems);
        problems.throwIfAny();
        reserveRates = rates.equals(ReserveRates.NONE) ? null : StrictJson.toText(rates);
    }

    /** Makes these its lots, which must be valid. Their areas are left out, and belong in {@link LotAreas}. */
    public void listLots(List<Lots.Lot> lots) {
        rules = StrictJson.toText(rules().withInterference(new Lots(
                lots.stream().map(lot -> LotAreas.withArea(lot, null)).toList())));
    }

    /** The model must be valid for its channels. */
    void replaceModel(Interference model) {
        rules = StrictJson.toText(rules().withInterference(model));
    }

    /** Returns the rules as they now stand. */
    Rules addConflicts(AddedConflicts added) {
        Rules after = added.addTo(rules());
        rules = StrictJson.toText(after);
        return after;
    }

    /** @param basis the hash of these settings and the market's terrain */
    public void assignContourBasis(Propagation settings, String basis) {
        propagation = StrictJson.toText(settings);
        contourBasis = basis;
    }

    /** The hash of the settings and the terrain from which the service works out contours; null if brokers give them. */
    public @Nullable String contourBasis() {
        return contourBasis;
    }

    /** Archives the market, or restores it if the time is null. */
    void setArchivedAt(@Nullable Instant time) {
        archivedAt = time;
    }

    boolean isArchived() {
        return archivedAt != null;
    }

    /** Refuses if the market is archived. Call it before adding a round, a site or a standing bid. */
    public Market requireActive() {
        if (isArchived()) {
            throw new ConflictException(
                    "The market is archived, so it takes no new rounds, sites, standing bids, imports, variations or transfers.",
                    ErrorCode.of("market-archived"));
        }
        return this;
    }

    /** Parsed at each call. */
    public SiteLimits siteLimits() {
        return siteLimits == null ? SiteLimits.NONE : StrictJson.read(siteLimits, SiteLimits.class);
    }

    /** The only ids that may win in a round with these rules, if the market admits only listed ones. */
    public Optional<Set<String>> admittedUnder(Rules ofRound) {
        SiteLimits limits = siteLimits();
        return limits.admitsOnlyListed() ? limits.listedUnder(ofRound) : Optional.empty();
    }

    /** The market's currency, if the regulator has named one. All amounts are in its smallest unit. */
    public Optional<Currency> currency() {
        return Optional.ofNullable(currency).map(Currency::getInstance);
    }

    /** One for each channel, from the lowest frequency up; or none. */
    public List<ChannelBand> frequencies() {
        return frequencies == null
                ? List.of()
                : StrictJson.read(frequencies, ChannelPlan.class).bands();
    }

    public PaymentTerms paymentTerms() {
        return new PaymentTerms(
                currency, requiresCredit, paymentTerm == null ? null : CalendarDuration.parse(paymentTerm));
    }

    public ReserveRates reserveRates() {
        return reserveRates == null ? ReserveRates.NONE : StrictJson.read(reserveRates, ReserveRates.class);
    }

    public UUID id() {
        return id;
    }

    public String name() {
        return name;
    }

    /** Parsed at each call. Lots have no areas here: {@link LotAreas#fill} adds them. */
    public Rules rules() {
        return StrictJson.read(rules, Rules.class);
    }

    /** The stored text of {@link #rules}, which tells whether they have changed without parsing them. */
    public String rulesJson() {
        return rules;
    }

    long ordinal() {
        return ordinal;
    }

    boolean requiresApproval() {
        return requiresApproval;
    }

    PublicRegister publicRegister() {
        return publicRegister;
    }

    MarketView view() {
        return view(new Warnings());
    }

    MarketView view(Warnings warnings) {
        return view(null, null, warnings);
    }

    MarketView view(
            @Nullable List<NonCompliantSite> nonCompliant, @Nullable ContourChanges contourChanges, Warnings warnings) {
        return new MarketView(
                id,
                name,
                rules(),
                reserveRates(),
                frequencies == null ? null : frequencies(),
                paymentTerms(),
                siteLimits == null ? null : siteLimits(),
                propagation == null ? null : StrictJson.read(propagation, Propagation.class),
                requiresApproval,
                publicRegister,
                createdAt,
                archivedAt,
                nonCompliant,
                contourChanges,
                warnings.forAnswer(),
                warnings.detailsForAnswer());
    }

    private static void check(String name, Rules rules) {
        Problems problems = new Problems();
        Names.check(name, problems.at("name"));
        new Validator(rules).checkRules(problems);
        problems.throwIfAny();
    }

    /**
     * @param nonCompliantSites only in the answer to a change of {@code siteLimits}
     * @param contourChanges only in the answer to a dry run that has {@code propagation}
     */
    record MarketView(
            UUID id,
            String name,
            @JsonUnwrapped Rules rules,
            @JsonUnwrapped ReserveRates reserveRates,
            @Nullable List<ChannelBand> frequencies,
            @JsonUnwrapped PaymentTerms paymentTerms,
            @Nullable SiteLimits siteLimits,
            @Nullable Propagation propagation,
            boolean requiresApproval,
            PublicRegister publicRegister,
            Instant createdAt,
            @Nullable Instant archivedAt,
            @Nullable List<NonCompliantSite> nonCompliantSites,
            @Nullable ContourChanges contourChanges,
            @Nullable List<String> warnings,
            @Nullable List<Problem> warningDetails)
            implements Versioned {

        @Override
        public List<String> unversionedFields() {
            return List.of("nonCompliantSites", "contourChanges", "warnings", "warningDetails");
        }
    }
}
