package dev.bandlot.platform.access;

import static org.springframework.http.MediaType.APPLICATION_JSON_VALUE;

import dev.bandlot.platform.access.Account.AccountView;
import dev.bandlot.platform.domain.Caller;
import dev.bandlot.platform.domain.Page;
import dev.bandlot.platform.domain.Paging;
import dev.bandlot.platform.domain.Precondition;
import dev.bandlot.platform.domain.Role;
import dev.bandlot.platform.web.Allowed;
import dev.bandlot.platform.web.Api;
import dev.bandlot.platform.web.Reversible;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PatchMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping(Api.V1)
@Tag(name = "Accounts")
class AccountController {

    record NewAccount(String name, @Nullable String oidcSubject) {}

    record Justification(String reason) {}

    private final Suspensions suspensions;
    private final AccessControl access;
    private final AccountDirectory directory;
    private final AccountChanges changes;

    AccountController(
            AccessControl access, AccountDirectory directory, Suspensions suspensions, AccountChanges changes) {
        this.changes = changes;
        this.suspensions = suspensions;
        this.access = access;
        this.directory = directory;
    }

    @PostMapping(path = "/brokers", consumes = APPLICATION_JSON_VALUE)
    @Allowed(Role.REGULATOR)
    @Reversible
    @ResponseStatus(HttpStatus.CREATED)
    @Operation(summary = "Create a broker, and show its key once")
    IssuedKey createBroker(Caller caller, @RequestBody NewAccount account) {
        return access.createAccount(caller, account.name(), Role.BROKER, account.oidcSubject());
    }

    @PostMapping(path = "/observers", consumes = APPLICATION_JSON_VALUE)
    @Allowed(Role.REGULATOR)
    @Reversible
    @ResponseStatus(HttpStatus.CREATED)
    @Operation(summary = "Create a read-only observer, and show its key once")
    IssuedKey createObserver(Caller caller, @RequestBody NewAccount account) {
        return access.createAccount(caller, account.name(), Role.OBSERVER, account.oidcSubject());
    }

    @PostMapping(path = "/auditors", consumes = APPLICATION_JSON_VALUE)
    @Allowed(Role.REGULATOR)
    @Reversible
    @ResponseStatus(HttpStatus.CREATED)
    @Operation(summary = "Create an auditor, which reads all that you can and changes nothing, and show its key once")
    IssuedKey createAuditor(Caller caller, @RequestBody NewAccount account) {
        return access.createAccount(caller, account.name(), Role.AUDITOR, account.oidcSubject());
    }

    @PostMapping(path = "/regulators", consumes = APPLICATION_JSON_VALUE)
    @Allowed(Role.REGULATOR)
    @Reversible
    @ResponseStatus(HttpStatus.CREATED)
    @Operation(summary = "Create another regulator, and show its key once")
    IssuedKey createRegulator(Caller caller, @RequestBody NewAccount account) {
        return access.createAccount(caller, account.name(), Role.REGULATOR, account.oidcSubject());
    }

    @GetMapping("/brokers")
    @Allowed
    @Operation(summary = "List the brokers")
    Page<AccountView> listBrokers(Caller caller, Paging paging) {
        return directory.accounts(Role.BROKER, caller, paging);
    }

    @GetMapping("/observers")
    @Allowed({Role.REGULATOR, Role.OBSERVER, Role.AUDITOR})
    @Operation(summary = "List the observers")
    Page<AccountView> listObservers(Caller caller, Paging paging) {
        return directory.accounts(Role.OBSERVER, caller, paging);
    }

    @GetMapping("/auditors")
    @Allowed({Role.REGULATOR, Role.OBSERVER, Role.AUDITOR})
    @Operation(summary = "List the auditors")
    Page<AccountView> listAuditors(Caller caller, Paging paging) {
        return directory.accounts(Role.AUDITOR, caller, paging);
    }

    @GetMapping("/regulators")
    @Allowed({Role.REGULATOR, Role.OBSERVER, Role.AUDITOR})
    @Operation(summary = "List the regulators")
    Page<AccountView> listRegulators(Caller caller, Paging paging) {
        return directory.accounts(Role.REGULATOR, caller, paging);
    }

    @GetMapping("/me")
    @Allowed
    @Operation(summary = "Show the account that your key belongs to")
    AccountView getOwnAccount(Caller caller) {
        return directory.ownAccount(caller);
    }

    @GetMapping("/accounts/{account}")
    @Allowed
    @Operation(
            summary = "Show an account",
            description = "Its address, contact and registration number are for itself, regulators and auditors.")
    AccountView getAccount(Caller caller, @PathVariable UUID account) {
        return directory.account(account, caller);
    }

    @PatchMapping(path = "/accounts/{account}", consumes = APPLICATION_JSON_VALUE)
    @Allowed(Role.REGULATOR)
    @Reversible
    @Operation(
            summary = "Change an account's name, details or group",
            description = "Null clears a field. Rounds that have opened keep the groups that they opened with.")
    AccountView changeAccount(
            Caller caller, @PathVariable UUID account, @RequestBody AccountChange change, Precondition expected) {
        return changes.change(caller, account, change, expected);
    }

    @PostMapping(path = "/accounts/{account}/suspend", consumes = APPLICATION_JSON_VALUE)
    @Allowed(Role.REGULATOR)
    @Reversible
    @Operation(
            summary = "Suspend a broker",
            description = "It can read and change nothing, and its bids enter no round that closes meanwhile.")
    AccountView suspendBroker(Caller caller, @PathVariable UUID account, @RequestBody Justification why) {
        return suspensions.suspend(caller, account, why.reason());
    }

    @PostMapping(path = "/accounts/{account}/reinstate", consumes = APPLICATION_JSON_VALUE)
    @Allowed(Role.REGULATOR)
    @Reversible
    @Operation(
            summary = "End a broker's suspension",
            description = "Its bids in rounds that are still open count again.")
    AccountView reinstateBroker(Caller caller, @PathVariable UUID account, @RequestBody Justification why) {
        return suspensions.reinstate(caller, account, why.reason());
    }
}
