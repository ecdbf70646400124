package dev.bandlot.trading.schedule;

import static org.springframework.http.MediaType.APPLICATION_JSON_VALUE;

import dev.bandlot.platform.domain.Caller;
import dev.bandlot.platform.domain.Precondition;
import dev.bandlot.platform.domain.Role;
import dev.bandlot.platform.web.Allowed;
import dev.bandlot.platform.web.Api;
import dev.bandlot.platform.web.Reversible;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.util.UUID;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping(Api.V1 + "/markets/{market}/schedule")
@Tag(name = "Schedules")
class ScheduleController {

    private final Scheduling scheduling;

    ScheduleController(Scheduling scheduling) {
        this.scheduling = scheduling;
    }

    @PutMapping(consumes = APPLICATION_JSON_VALUE)
    @Allowed(Role.REGULATOR)
    @Reversible
    @Operation(summary = "Set or change a market's schedule", description = "Rounds that have opened are not affected.")
    ScheduleView setSchedule(
            Caller caller, @PathVariable UUID market, @RequestBody SchedulePlan plan, Precondition expected) {
        return scheduling.set(caller, market, plan, expected);
    }

    @GetMapping
    @Allowed
    @Operation(summary = "Show a market's schedule and its next rounds")
    ScheduleView getSchedule(@PathVariable UUID market) {
        return scheduling.show(market);
    }

    @PostMapping("/pause")
    @Allowed(Role.REGULATOR)
    @Reversible
    @Operation(summary = "Open no more rounds for now")
    ScheduleView pauseSchedule(Caller caller, @PathVariable UUID market) {
        return scheduling.setPaused(caller, market, true);
    }

    @PostMapping("/resume")
    @Allowed(Role.REGULATOR)
    @Reversible
    @Operation(summary = "Open rounds again, from the next time that comes due")
    ScheduleView resumeSchedule(Caller caller, @PathVariable UUID market) {
        return scheduling.setPaused(caller, market, false);
    }

    @DeleteMapping
    @Allowed(Role.REGULATOR)
    @ResponseStatus(HttpStatus.NO_CONTENT)
    @Operation(summary = "Remove a market's schedule")
    void removeSchedule(Caller caller, @PathVariable UUID market, Precondition expected) {
        scheduling.remove(caller, market, expected);
    }
}
