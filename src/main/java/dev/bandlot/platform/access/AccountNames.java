package dev.bandlot.platform.access;

import dev.bandlot.platform.domain.Caller;
import dev.bandlot.verification.Certificate;
import java.util.UUID;
import org.springframework.stereotype.Component;

/** The accounts' names, which every key may read. */
@Component
public class AccountNames {
    private final Accounts accounts;

    AccountNames(Accounts accounts) {
        this.accounts = accounts;
    }

    public String of(UUID account) {
        return accounts.require(account).name();
    }

    /** Who the account is in law, as far as the reader may see that. It holds no contact. */
    public Certificate.Holder asHolder(UUID account, Caller reader) {
        Account.AccountView view = accounts.require(account).viewFor(reader);
        return new Certificate.Holder(
                account, view.name(), view.legalName(), view.registrationNumber(), view.address());
    }
}
