package dev.bandlot.platform.access;

import dev.bandlot.platform.access.ApiKey.KeyView;
import dev.bandlot.platform.domain.Caller;
import dev.bandlot.platform.domain.Page;
import dev.bandlot.platform.domain.Paging;
import dev.bandlot.platform.domain.Role;
import dev.bandlot.platform.web.Allowed;
import dev.bandlot.platform.web.Api;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.time.Duration;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping(Api.V1)
@Tag(name = "Keys")
class KeyController {

    /** @param overlap how long the old key keeps working; by default it stops at once */
    record Rotation(@Nullable Duration overlap) {}

    private final AccessControl access;
    private final AccountDirectory directory;

    KeyController(AccessControl access, AccountDirectory directory) {
        this.access = access;
        this.directory = directory;
    }

    @GetMapping("/me/access")
    @Allowed
    @Operation(summary = "Show every way into your account: the keys that work, and its OIDC subject")
    WaysIn getWaysIn(Caller caller) {
        return directory.waysIn(caller);
    }

    @GetMapping("/keys")
    @Allowed
    @Operation(summary = "List your own keys")
    Page<KeyView> listOwnKeys(Caller caller, Paging paging) {
        return directory.keys(caller.accountId(), paging);
    }

    @PostMapping("/keys/rotate")
    @Allowed
    @ResponseStatus(HttpStatus.CREATED)
    @Operation(
            summary = "Replace the key that this request is sent with",
            description = "The account's other keys end at once.")
    IssuedKey rotateKey(Caller caller, @RequestBody(required = false) @Nullable Rotation rotation) {
        return access.rotate(caller, rotation == null ? null : rotation.overlap());
    }

    @PostMapping("/keys/revoke-others")
    @Allowed
    @ResponseStatus(HttpStatus.NO_CONTENT)
    @Operation(
            summary = "End every way into your account but the one that this request is sent with",
            description = "Sent with a key, it also unlinks the OIDC subject, for good.")
    void revokeOtherWaysIn(Caller caller) {
        access.revokeOthers(caller);
    }

    @DeleteMapping("/keys/{key}")
    @Allowed
    @ResponseStatus(HttpStatus.NO_CONTENT)
    @Operation(summary = "Revoke one of your keys or, as a regulator, anyone's")
    void revokeKey(Caller caller, @PathVariable UUID key) {
        access.revoke(caller, key);
    }

    @GetMapping("/accounts/{account}/keys")
    @Allowed({Role.REGULATOR, Role.AUDITOR})
    @Operation(summary = "List an account's keys")
    Page<KeyView> listKeys(@PathVariable UUID account, Paging paging) {
        return directory.keys(account, paging);
    }

    @PostMapping("/accounts/{account}/keys")
    @Allowed(Role.REGULATOR)
    @ResponseStatus(HttpStatus.CREATED)
    @Operation(
            summary = "Replace a lost key",
            description = "Revokes the account's keys. The new one cannot read bids written before it.")
    IssuedKey reissueKey(Caller caller, @PathVariable UUID account) {
        return access.reissue(caller, account);
    }

    @DeleteMapping("/accounts/{account}/keys")
    @Allowed(Role.REGULATOR)
    @ResponseStatus(HttpStatus.NO_CONTENT)
    @Operation(summary = "Lock an account out: revoke its keys and unlink its OIDC subject")
    void lockOutAccount(Caller caller, @PathVariable UUID account) {
        access.lockOut(caller, account);
    }
}
