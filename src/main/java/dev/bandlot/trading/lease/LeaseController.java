package dev.bandlot.trading.lease;

import static org.springframework.http.MediaType.APPLICATION_JSON_VALUE;

import dev.bandlot.platform.domain.Caller;
import dev.bandlot.platform.domain.Role;
import dev.bandlot.platform.web.Allowed;
import dev.bandlot.platform.web.Api;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping(Api.V1)
@Tag(name = "Leases")
class LeaseController {

    /** @param revision the lease's; if given, a later one is not changed by mistake */
    record Surrender(List<Integer> channels, @Nullable Integer revision) {}

    record ChannelWithdrawal(
            List<Integer> channels, String reason, @Nullable Integer revision) {}

    private final LeaseRecords records;
    private final LeaseReductions reductions;

    LeaseController(LeaseRecords records, LeaseReductions reductions) {
        this.reductions = reductions;
        this.records = records;
    }

    @GetMapping("/leases/{lease}")
    @Allowed
    @Operation(
            summary = "Show a lease as it is now, with its history",
            description = "Value and payment are shown only to the regulator and the broker that won it.")
    LeaseRecords.LeaseRecord getLease(Caller caller, @PathVariable UUID lease) {
        return records.of(caller, lease);
    }

    @PostMapping(path = "/leases/{lease}/surrender", consumes = APPLICATION_JSON_VALUE)
    @Allowed(Role.BROKER)
    @Operation(
            summary = "Give up some or all channels of your lease",
            description = "The payment stands. With its last channel the lease ends.")
    LeaseRecords.LeaseRecord surrenderChannels(
            Caller caller, @PathVariable UUID lease, @RequestBody Surrender surrender) {
        reductions.surrender(caller, lease, surrender.channels(), surrender.revision());
        return records.of(caller, lease);
    }

    @PostMapping(path = "/leases/{lease}/withdraw", consumes = APPLICATION_JSON_VALUE)
    @Allowed(Role.REGULATOR)
    @Operation(
            summary = "Withdraw some or all channels of a lease, with a reason",
            description = "The payment stands. With its last channel the lease ends.")
    LeaseRecords.LeaseRecord withdrawChannels(
            Caller caller, @PathVariable UUID lease, @RequestBody ChannelWithdrawal withdrawal) {
        reductions.withdraw(caller, lease, withdrawal.channels(), withdrawal.reason(), withdrawal.revision());
        return records.of(caller, lease);
    }
}
