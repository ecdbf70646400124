package dev.bandlot.platform.audit;

import dev.bandlot.platform.audit.AuditEntry.AuditEntryView;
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
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping(Api.V1)
@Tag(name = "Audit")
class AuditController {

    private final AuditSearch log;

    AuditController(AuditSearch log) {
        this.log = log;
    }

    @GetMapping("/audit-log")
    @Allowed({Role.REGULATOR, Role.OBSERVER, Role.AUDITOR})
    @Operation(
            summary = "List who did what, oldest first",
            description = "subject narrows it to one account, market, round or lease.")
    Page<AuditEntryView> listAuditLog(
            Caller caller, @RequestParam(required = false) @Nullable UUID subject, Paging paging) {
        return log.oldestFirst(caller, subject, paging);
    }

    @GetMapping("/audit-log/latest")
    @Allowed({Role.REGULATOR, Role.OBSERVER, Role.AUDITOR})
    @Operation(
            summary = "List who did what, newest first",
            description =
                    "subject is as for the whole log. concerning also finds what an account did, what names it, and what was done to a market's rounds and leases. search finds a text in the action, the detail or the sites.")
    Page<AuditEntryView> listLatestAuditLog(
            Caller caller,
            @RequestParam(required = false) @Nullable UUID subject,
            @RequestParam(required = false) @Nullable UUID concerning,
            @RequestParam(required = false) @Nullable String search,
            Paging paging) {
        return log.newestFirst(caller, new AuditSearch.Filter(subject, concerning, search), paging);
    }
}
