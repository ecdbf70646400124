package dev.bandlot.trading.ledger;

import static org.springframework.http.MediaType.APPLICATION_JSON_VALUE;

import dev.bandlot.platform.access.Brokers;
import dev.bandlot.platform.domain.Caller;
import dev.bandlot.platform.domain.Page;
import dev.bandlot.platform.domain.Paging;
import dev.bandlot.platform.domain.Role;
import dev.bandlot.platform.web.Allowed;
import dev.bandlot.platform.web.Api;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.media.Content;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.responses.ApiResponse;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.springframework.http.ContentDisposition;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.http.ResponseEntity;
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
@Tag(name = "Ledger")
class LedgerController {

    private static final String CSV = "text/csv";
    private static final String ONCE =
            "A reference that is known books nothing, and gets the earlier entry with the status 200.";

    record Payment(String currency, long amount, String reference) {}

    record Refund(
            String currency,
            long amount,
            String reason,
            @Nullable String reference) {}

    record Correction(
            String currency,
            long amount,
            String reason,
            @Nullable UUID round,
            @Nullable String reference) {}

    private final Brokers brokers;
    private final Balances balances;
    private final Ledgers ledgers;
    private final LedgerTable table;
    private final Bookings bookings;

    LedgerController(Brokers brokers, Balances balances, Ledgers ledgers, LedgerTable table, Bookings bookings) {
        this.brokers = brokers;
        this.balances = balances;
        this.ledgers = ledgers;
        this.table = table;
        this.bookings = bookings;
    }

    @GetMapping("/accounts/{account}/ledger")
    @Allowed({Role.REGULATOR, Role.BROKER, Role.AUDITOR})
    @Operation(
            summary = "List a broker's charges, payments, refunds and corrections, with its balances",
            description = "An amount above 0 adds to what the broker owes. A broker reads only its own.")
    Ledgers.LedgerPage getLedger(
            Caller caller,
            @PathVariable UUID account,
            @RequestParam(required = false) @Nullable String currency,
            @RequestParam(required = false) @Nullable UUID round,
            @RequestParam(defaultValue = "false") boolean newestFirst,
            Paging paging) {
        return ledgers.page(
                caller, account, new LedgerEntries.Filter(currency, round, null, null), newestFirst, paging);
    }

    @GetMapping("/accounts/{account}/ledger.csv")
    @Allowed({Role.REGULATOR, Role.BROKER, Role.AUDITOR})
    @Operation(summary = "Download a broker's ledger")
    @ApiResponse(responseCode = "200", content = @Content(mediaType = CSV, schema = @Schema(type = "string")))
    void getLedgerTable(
            Caller caller,
            @PathVariable UUID account,
            @RequestParam(required = false) @Nullable String currency,
            @RequestParam(required = false) @Nullable Instant from,
            @RequestParam(required = false) @Nullable Instant until,
            HttpServletResponse response)
            throws IOException {
        brokers.requireMoneyVisible(caller, account);
        send(
                List.of(account),
                new LedgerEntries.Filter(currency, null, from, until),
                "ledger-" + account + ".csv",
                response);
    }

    @GetMapping("/ledger.csv")
    @Allowed({Role.REGULATOR, Role.AUDITOR})
    @Operation(summary = "Download the ledgers of all brokers, for a finance system")
    @ApiResponse(responseCode = "200", content = @Content(mediaType = CSV, schema = @Schema(type = "string")))
    void getAllLedgersTable(
            @RequestParam(required = false) @Nullable String currency,
            @RequestParam(required = false) @Nullable Instant from,
            @RequestParam(required = false) @Nullable Instant until,
            HttpServletResponse response)
            throws IOException {
        send(balances.accounts(), new LedgerEntries.Filter(currency, null, from, until), "ledger.csv", response);
    }

    @GetMapping("/bills")
    @Allowed({Role.REGULATOR, Role.BROKER, Role.AUDITOR})
    @Operation(
            summary = "List each broker's charges in each round, and how far they are paid",
            description = "A broker gets its own.")
    Page<BillView> listBills(
            Caller caller,
            @RequestParam(required = false) @Nullable UUID broker,
            @RequestParam(required = false) @Nullable UUID market,
            @RequestParam(required = false) @Nullable UUID round,
            @RequestParam(defaultValue = "false") boolean unpaid,
            Paging paging) {
        return ledgers.bills(caller, new Bills.Filter(broker, market, round, unpaid), paging);
    }

    @PostMapping(path = "/accounts/{account}/payments", consumes = APPLICATION_JSON_VALUE)
    @Allowed(Role.REGULATOR)
    @ResponseStatus(HttpStatus.CREATED)
    @Operation(summary = "Book a payment, which settles the oldest charges first", description = ONCE)
    ResponseEntity<Bookings.BookedEntry> bookPayment(
            Caller caller, @PathVariable UUID account, @RequestBody Payment payment) {
        return book(caller, account, Booking.payment(payment.currency(), payment.amount(), payment.reference()));
    }

    @PostMapping(path = "/accounts/{account}/refunds", consumes = APPLICATION_JSON_VALUE)
    @Allowed(Role.REGULATOR)
    @ResponseStatus(HttpStatus.CREATED)
    @Operation(summary = "Book the return of money that a broker has paid and does not owe", description = ONCE)
    ResponseEntity<Bookings.BookedEntry> bookRefund(
            Caller caller, @PathVariable UUID account, @RequestBody Refund refund) {
        return book(
                caller,
                account,
                Booking.refund(refund.currency(), refund.amount(), refund.reason(), refund.reference()));
    }

    @PostMapping(path = "/accounts/{account}/corrections", consumes = APPLICATION_JSON_VALUE)
    @Allowed(Role.REGULATOR)
    @ResponseStatus(HttpStatus.CREATED)
    @Operation(
            summary = "Correct what a broker owes",
            description =
                    "With a round, an amount below 0 waives charges of that round. Without one, it corrects what was paid. "
                            + ONCE)
    ResponseEntity<Bookings.BookedEntry> bookCorrection(
            Caller caller, @PathVariable UUID account, @RequestBody Correction correction) {
        return book(
                caller,
                account,
                Booking.correction(
                        correction.currency(),
                        correction.amount(),
                        correction.reason(),
                        correction.round(),
                        correction.reference()));
    }

    private ResponseEntity<Bookings.BookedEntry> book(Caller caller, UUID account, Booking booking) {
        Bookings.BookedEntry booked = bookings.book(caller, account, booking);
        return ResponseEntity.status(booked.repeated() == null ? HttpStatus.CREATED : HttpStatus.OK)
                .body(booked);
    }

    private void send(List<UUID> accounts, LedgerEntries.Filter filter, String fileName, HttpServletResponse response)
            throws IOException {
        response.setContentType(CSV + ";charset=UTF-8");
        response.setHeader(
                HttpHeaders.CONTENT_DISPOSITION,
                ContentDisposition.attachment().filename(fileName).build().toString());
        table.write(accounts, filter, response.getOutputStream());
    }
}
