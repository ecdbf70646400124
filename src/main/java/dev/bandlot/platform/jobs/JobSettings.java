package dev.bandlot.platform.jobs;

import java.time.Duration;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;

/**
 * The settings under {@code bandlot.worker}.
 *
 * @param enabled whether this replica clears rounds; every replica opens and closes them
 * @param concurrentRounds how many rounds it clears at once, however long they take
 * @param threads for each of those; 0 is one for each processor
 * @param expressRounds how many more it tries briefly while those places are taken
 * @param heartbeat a job is taken over after four are missed, which the others notice within two more
 * @param stallLimit how late a look for work may be before the replica counts as unhealthy
 */
@ConfigurationProperties("bandlot.worker")
public record JobSettings(
        @DefaultValue("true") boolean enabled,
        @DefaultValue("2") int concurrentRounds,
        @DefaultValue("0") int threads,
        @DefaultValue("2") int expressRounds,
        @DefaultValue("250ms") Duration pollInterval,
        @DefaultValue("5s") Duration heartbeat,
        @DefaultValue("15s") Duration stallLimit) {}
