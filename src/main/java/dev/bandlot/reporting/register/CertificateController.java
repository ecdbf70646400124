package dev.bandlot.reporting.register;

import dev.bandlot.platform.domain.Caller;
import dev.bandlot.platform.web.Allowed;
import dev.bandlot.platform.web.Api;
import dev.bandlot.verification.SignedCertificate;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.util.UUID;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping(Api.V1)
@Tag(name = "Verification")
class CertificateController {

    private final Certificates certificates;

    CertificateController(Certificates certificates) {
        this.certificates = certificates;
    }

    @GetMapping("/leases/{lease}/certificate")
    @Allowed
    @Operation(
            summary = "Download a lease's signed certificate, which `bandlot verify` checks offline",
            description =
                    "It has the holder's registration number and address only for a key that may read them in the account.")
    SignedCertificate getCertificate(Caller caller, @PathVariable UUID lease) {
        return certificates.issue(caller, lease);
    }
}
