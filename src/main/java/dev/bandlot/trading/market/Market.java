package dev.bandlot.trading.market;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import dev.bandlot.auction.InvalidInputException;
import dev.bandlot.auction.Mechanism;
import dev.bandlot.auction.Problems;
import dev.bandlot.auction.Rules;
import dev.bandlot.auction.Validator;
import dev.bandlot.formats.json.StrictJson;
import dev.bandlot.platform.domain.ConflictException;
import dev.bandlot.platform.web.Names;
import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;
import java.util.Currency;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import org.hibernate.annotations.DynamicUpdate;
import org.jspecify.annotations.Nullable;

/** A band of channels with its rules. Only what no site, bid or lease depends on can change. */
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
    private boolean requiresApproval;
    private Instant createdAt;

    protected Market() {}

    Market(String name, Rules rules, boolean requiresApproval, Instant now) {
        check(name, rules);
        this.id = UUID.randomUUID();
        this.name = name;
        this.rules = StrictJson.toText(rules);
        this.requiresApproval = requiresApproval;
        this.createdAt = now;
    }

    void change(MarketChange change) {
        Rules before = rules();
        Rules after = new Rules(
                before.channels(),
                before.interference(),
                before.bundles(),
                Objects.requireNonNullElse(change.reservePerChannel(), before.reservePerChannel()),
                Objects.requireNonNullElse(change.mechanism(), before.mechanism()));
        String nextName = Objects.requireNonNullElse(change.name(), name);
        check(nextName, after);
        assignFrequencies(change.frequencies());
        assignCurrency(change.currency());
        name = nextName;
        rules = StrictJson.toText(after);
        requiresApproval = Objects.requireNonNullElse(change.requiresApproval(), requiresApproval);
    }

    /** They are given once, since zones and leases rest on them. Null changes nothing. */
    void assignFrequencies(@Nullable List<ChannelBand> bands) {
        if (bands == null) {
            return;
        }
        String plan = StrictJson.toText(ChannelPlan.checked(bands, rules().channels()));
        if (frequencies != null && !frequencies.equals(plan)) {
            throw new ConflictException(
                    "The market's channels have their frequencies already, and these never change.");
        }
        frequencies = plan;
    }

    /** Null changes nothing. */
    void assignCurrency(@Nullable String code) {
        if (code == null) {
            return;
        }
        try {
            currency = Currency.getInstance(code).getCurrencyCode();
        } catch (IllegalArgumentException unknown) {
            throw new InvalidInputException("currency", "must be an ISO 4217 code in capitals, such as EUR or USD");
        }
    }

    /** That whose smallest unit all the market's money is counted in, if the regulator has named it. */
    public Optional<Currency> currency() {
        return Optional.ofNullable(currency).map(Currency::getInstance);
    }

    /** One for each channel, from the lowest frequency up; or none. */
    public List<ChannelBand> frequencies() {
        return frequencies == null
                ? List.of()
                : StrictJson.read(frequencies, ChannelPlan.class).bands();
    }

    public UUID id() {
        return id;
    }

    public String name() {
        return name;
    }

    /** Parsed at each call. */
    public Rules rules() {
        return StrictJson.read(rules, Rules.class);
    }

    long ordinal() {
        return ordinal;
    }

    boolean requiresApproval() {
        return requiresApproval;
    }

    MarketView view() {
        return new MarketView(
                id, name, rules(), frequencies == null ? null : frequencies(), currency, requiresApproval, createdAt);
    }

    private static void check(String name, Rules rules) {
        Problems problems = new Problems();
        Names.check(name, problems.at("name"));
        new Validator(rules).checkRules(problems);
        problems.throwIfAny();
    }

    record MarketChange(
            @Nullable String name,
            @Nullable Long reservePerChannel,
            @Nullable Mechanism mechanism,
            @Nullable List<ChannelBand> frequencies,
            @Nullable String currency,
            @Nullable Boolean requiresApproval) {}

    record MarketView(
            UUID id,
            String name,
            @JsonUnwrapped Rules rules,
            @Nullable List<ChannelBand> frequencies,
            @Nullable String currency,
            boolean requiresApproval,
            Instant createdAt) {}
}
