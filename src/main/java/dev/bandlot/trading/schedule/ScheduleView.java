package dev.bandlot.trading.schedule;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import dev.bandlot.platform.domain.Versioned;
import dev.bandlot.trading.round.RoundTimes;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** @param upcoming the next few rounds; none while it is paused */
record ScheduleView(
        @JsonUnwrapped SchedulePlan plan,
        List<RoundTimes> upcoming,
        @Nullable List<String> warnings) implements Versioned {

    @Override
    public List<String> unversionedFields() {
        return List.of("upcoming", "warnings");
    }
}
