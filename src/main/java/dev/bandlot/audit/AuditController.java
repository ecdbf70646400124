package dev.bandlot.audit;

import dev.bandlot.audit.AuditLog.AuditEntry;
import dev.bandlot.web.Allowed;
import dev.bandlot.web.Api;
import dev.bandlot.web.Page;
import dev.bandlot.web.Paging;
import dev.bandlot.web.Role;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.util.UUID;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping(Api.V1)
@Tag(name = "Audit")
class AuditController {

    private final AuditLog log;

    AuditController(AuditLog log) {
        this.log = log;
    }

    @GetMapping("/audit-log")
    @Allowed({Role.REGULATOR, Role.OBSERVER})
    @Operation(
            summary = "List who did what, oldest first",
            description = "subject narrows it to one account, market or round.")
    Page<AuditEntry> listAuditLog(@RequestParam(required = false) @Nullable UUID subject, Paging paging) {
        return paging.page(log.entries(subject, paging), AuditEntry::id, Function.identity());
    }
}
