package dev.bandlot.trading.lease;

import dev.bandlot.platform.domain.Caller;
import dev.bandlot.platform.web.Allowed;
import dev.bandlot.platform.web.Api;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.util.UUID;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping(Api.V1)
@Tag(name = "Leases")
class LeaseController {

    private final LeaseRecords records;

    LeaseController(LeaseRecords records) {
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
}
