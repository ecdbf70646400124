package dev.bandlot.reporting.report;

import dev.bandlot.platform.domain.Caller;
import dev.bandlot.platform.web.Allowed;
import dev.bandlot.platform.web.Api;
import dev.bandlot.platform.web.Refusal;
import dev.bandlot.reporting.report.SelfCheck.Verification;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.util.UUID;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping(Api.V1)
@Tag(name = "Verification")
class VerificationController {
    private final SelfCheck selfCheck;

    VerificationController(SelfCheck selfCheck) {
        this.selfCheck = selfCheck;
    }

    @GetMapping("/rounds/{round}/verification")
    @Allowed
    @Operation(
            summary = "Show how far a round can be verified",
            description =
                    "A published round's commitment, root, seed, hashes and feasibility are checked, and its stored awards and leases; the solve is not replayed.")
    Verification getVerification(Caller caller, @PathVariable UUID round) {
        return selfCheck
                .of(caller, round)
                .orElseThrow(() ->
                        new Refusal(HttpStatus.TOO_MANY_REQUESTS, "Too many checks are waiting. Ask again shortly."));
    }
}
