package dev.bandlot.trading.lease;

import static org.springframework.http.MediaType.APPLICATION_JSON_VALUE;

import dev.bandlot.platform.domain.Caller;
import dev.bandlot.platform.domain.Page;
import dev.bandlot.platform.domain.Paging;
import dev.bandlot.platform.domain.Role;
import dev.bandlot.platform.web.Allowed;
import dev.bandlot.platform.web.Api;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping(Api.V1)
@Tag(name = "Leases")
class TransferController {

    /**
     * @param to the buyer's account
     * @param revision the lease's; if given, a later one is not offered by mistake
     */
    record TransferOffer(UUID to, @Nullable Integer revision) {}

    record TransferRejection(String reason) {}

    private final Transfers transfers;
    private final Transferring transferring;

    TransferController(Transfers transfers, Transferring transferring) {
        this.transfers = transfers;
        this.transferring = transferring;
    }

    @PostMapping(path = "/leases/{lease}/transfers", consumes = APPLICATION_JSON_VALUE)
    @Allowed(Role.BROKER)
    @ResponseStatus(HttpStatus.CREATED)
    @Operation(
            summary = "Offer your lease to another broker",
            description = "The offer is void if the lease changes before the approval.")
    Transfer offerLease(Caller caller, @PathVariable UUID lease, @RequestBody TransferOffer offer) {
        return transferring.offer(caller, lease, offer.to(), offer.revision());
    }

    @GetMapping("/transfers")
    @Allowed
    @Operation(
            summary = "List transfers, oldest first",
            description =
                    "A broker gets those that it is a party to. With waiting, it gets the offers that it has yet to answer, and others get those that await approval.")
    Page<Transfer> listTransfers(
            Caller caller,
            @RequestParam(required = false) @Nullable UUID market,
            @RequestParam(required = false) @Nullable UUID lease,
            @RequestParam(defaultValue = "false") boolean open,
            @RequestParam(defaultValue = "false") boolean waiting,
            Paging paging) {
        return transferring.page(caller, market, lease, open, waiting, paging);
    }

    @GetMapping("/transfers/{transfer}")
    @Allowed
    @Operation(summary = "Show a transfer", description = "A broker reads only those that it is a party to.")
    Transfer getTransfer(Caller caller, @PathVariable UUID transfer) {
        return transfers.require(transfer).requireVisibleTo(caller);
    }

    @PostMapping("/transfers/{transfer}/accept")
    @Allowed(Role.BROKER)
    @Operation(summary = "Accept a lease that is offered to you")
    Transfer acceptTransfer(Caller caller, @PathVariable UUID transfer) {
        return transferring.accept(caller, transfer);
    }

    @PostMapping("/transfers/{transfer}/decline")
    @Allowed(Role.BROKER)
    @Operation(summary = "Decline a lease that is offered to you, even one that you have accepted")
    Transfer declineTransfer(Caller caller, @PathVariable UUID transfer) {
        return transferring.decline(caller, transfer);
    }

    @PostMapping("/transfers/{transfer}/cancel")
    @Allowed(Role.BROKER)
    @Operation(summary = "Take back your offer before it is approved")
    Transfer cancelTransfer(Caller caller, @PathVariable UUID transfer) {
        return transferring.cancel(caller, transfer);
    }

    @PostMapping("/transfers/{transfer}/approve")
    @Allowed(Role.REGULATOR)
    @Operation(
            summary = "Approve an accepted transfer",
            description = "The buyer gets the lease and a copy of its site, which newSite names.")
    Transfer approveTransfer(Caller caller, @PathVariable UUID transfer) {
        return transferring.approve(caller, transfer);
    }

    @PostMapping(path = "/transfers/{transfer}/reject", consumes = APPLICATION_JSON_VALUE)
    @Allowed(Role.REGULATOR)
    @Operation(summary = "Reject a transfer, with a reason that both brokers read")
    Transfer rejectTransfer(Caller caller, @PathVariable UUID transfer, @RequestBody TransferRejection rejection) {
        return transferring.reject(caller, transfer, rejection.reason());
    }
}
