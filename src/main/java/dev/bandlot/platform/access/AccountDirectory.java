package dev.bandlot.platform.access;

import dev.bandlot.platform.access.Account.AccountView;
import dev.bandlot.platform.access.ApiKey.KeyView;
import dev.bandlot.platform.database.DatabaseClock;
import dev.bandlot.platform.domain.Caller;
import dev.bandlot.platform.domain.NotAllowedException;
import dev.bandlot.platform.domain.Page;
import dev.bandlot.platform.domain.Paging;
import dev.bandlot.platform.domain.Role;
import dev.bandlot.platform.domain.Warnings;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.function.Function;
import org.springframework.data.domain.Limit;
import org.springframework.stereotype.Service;

/** Shows accounts and their keys. */
@Service
public class AccountDirectory {

    private final Accounts accounts;
    private final ApiKeys keys;
    private final DatabaseClock clock;

    AccountDirectory(Accounts accounts, ApiKeys keys, DatabaseClock clock) {
        this.accounts = accounts;
        this.keys = keys;
        this.clock = clock;
    }

    AccountView ownAccount(Caller caller) {
        return accounts.require(caller.accountId()).viewFor(caller);
    }

    /** As in the lists, a broker sees only brokers. */
    AccountView account(UUID id, Caller caller) {
        Account account = accounts.require(id);
        if (caller.role() == Role.BROKER && account.role() != Role.BROKER) {
            throw new NotAllowedException("A broker may read only brokers' accounts.");
        }
        return viewer(List.of(account), caller).apply(account);
    }

    Page<AccountView> accounts(Role role, Caller caller, Paging paging) {
        List<Account> rows =
                accounts.findByRoleAndOrdinalGreaterThanOrderByOrdinal(role, paging.after(), Limit.of(paging.rows()));
        return paging.page(rows, Account::ordinal, viewer(rows, caller));
    }

    private Function<Account, AccountView> viewer(List<Account> shown, Caller caller) {
        Set<UUID> withKey =
                keys.findThoseWithWorkingKey(shown.stream().map(Account::id).toList(), clock.now());
        return account -> account.viewFor(caller, withKey.contains(account.id()), new Warnings());
    }

    Page<KeyView> keys(UUID account, Paging paging) {
        List<ApiKey> rows = keys.findByAccountIdAndOrdinalGreaterThanOrderByOrdinal(
                accounts.require(account).id(), paging.after(), Limit.of(paging.rows()));
        return paging.page(rows, ApiKey::ordinal, ApiKey::view);
    }

    WaysIn waysIn(Caller caller) {
        List<KeyView> working = keys.findWorking(caller.accountId(), clock.now()).stream()
                .map(ApiKey::view)
                .toList();
        return new WaysIn(working, accounts.require(caller.accountId()).oidcSubject(), caller.keyId());
    }
}
