package dev.bandlot.platform.access;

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
}
