package dev.bandlot.platform.access;

import dev.bandlot.platform.domain.Caller;
import dev.bandlot.platform.domain.ConflictException;
import dev.bandlot.platform.domain.NotAllowedException;
import dev.bandlot.platform.domain.Role;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** What the rest of the service needs to know of a broker's account. */
@Component
public class Brokers {

    /** The address and the registration number are for the broker itself, regulators and auditors. */
    public record Details(
            String name,
            @Nullable String legalName,
            @Nullable String address,
            @Nullable String registrationNumber) {}

    private final Accounts accounts;
    private final ApiKeys keys;

    Brokers(Accounts accounts, ApiKeys keys) {
        this.accounts = accounts;
        this.keys = keys;
    }

    /** Refuses an account that does not exist, or has another role. */
    public Details require(UUID id) {
        Account.AccountView account = accounts.require(id).viewFor(Caller.SERVICE);
        if (account.role() != Role.BROKER) {
            throw new ConflictException(
                    "The account has " + Role.describe(account.role()) + ", and this is only for brokers.");
        }
        return new Details(account.name(), account.legalName(), account.address(), account.registrationNumber());
    }

    /** Whether it is a broker's. */
    public boolean exists(UUID id) {
        return accounts.findById(id)
                .filter(account -> account.role() == Role.BROKER)
                .isPresent();
    }

    public boolean isSuspended(UUID id) {
        return accounts.require(id).isSuspended();
    }

    /** Refuses also a caller that may not see the broker's money. */
    public void requireMoneyVisible(Caller caller, UUID id) {
        if (!caller.seesMoneyOf(id)) {
            throw new NotAllowedException("A broker may read only its own ledger and credit.");
        }
        require(id);
    }

    /** Whose money a list is to show: the broker that was asked for, or else the caller's own. Null stands for everyone's. */
    public @Nullable UUID chooseForMoney(Caller caller, @Nullable UUID asked) {
        if (asked != null) {
            requireMoneyVisible(caller, asked);
        }
        return asked != null || caller.readsAsRegulator() ? asked : caller.accountId();
    }

    /** How often the regulator has reissued its key. */
    public int keyGenerationOf(UUID id) {
        return keys.findLatestGeneration(id);
    }
}
