package dev.bandlot.reporting.proof;

import dev.bandlot.platform.domain.Caller;
import dev.bandlot.platform.domain.Page;
import dev.bandlot.platform.domain.Paging;
import dev.bandlot.platform.domain.Role;
import dev.bandlot.platform.web.Allowed;
import dev.bandlot.platform.web.Api;
import dev.bandlot.verification.AuditExport;
import dev.bandlot.verification.InclusionProof;
import dev.bandlot.verification.SignedClosing;
import dev.bandlot.verification.SignedDrop;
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
class ProofController {

    record SigningKey(String algorithm, String publicKey) {}

    private final RoundProofs proofs;

    ProofController(RoundProofs proofs) {
        this.proofs = proofs;
    }

    @GetMapping("/signing-key")
    @Allowed
    @Operation(summary = "Show the public key that receipts, closings and exports are signed with")
    SigningKey getSigningKey() {
        return new SigningKey("Ed25519", proofs.publicKey());
    }

    @GetMapping("/rounds/{round}/closing")
    @Allowed
    @Operation(summary = "Show a closed round's signed commitment and Merkle root")
    SignedClosing getClosing(@PathVariable UUID round) {
        return proofs.closing(round);
    }

    @GetMapping("/rounds/{round}/bids/{site}/proof")
    @Allowed(Role.BROKER)
    @Operation(summary = "Show the proof that a site's bid is among a closed round's final bids, or why it is not")
    InclusionProof getProof(Caller caller, @PathVariable UUID round, @PathVariable String site) {
        return proofs.proof(caller, round, site);
    }

    @GetMapping("/rounds/{round}/dropped-bids")
    @Allowed
    @Operation(
            summary = "List the signed records of bids that a removal or a suspension kept out of a round",
            description = "A broker gets its own. Others get all, once the round has closed. No record holds a bid.")
    Page<SignedDrop> listDroppedBids(Caller caller, @PathVariable UUID round, Paging paging) {
        return proofs.drops(caller, round, paging);
    }

    @GetMapping("/rounds/{round}/audit-export")
    @Allowed({Role.REGULATOR, Role.AUDITOR})
    @Operation(summary = "Download all that `bandlot verify` needs to check a published round")
    AuditExport getAuditExport(@PathVariable UUID round) {
        return proofs.export(round);
    }
}
