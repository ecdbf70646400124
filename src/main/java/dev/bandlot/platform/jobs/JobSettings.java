package dev.bandlot.platform.jobs;

import java.time.Duration;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;

/**
 * @param enabled whether this replica clears rounds; every replica opens and closes them
 * @param concurrentRounds how many rounds it clears at once
 * @param heartbeat a job is taken over after four are missed, which the others notice within two more
 * @param stallLimit how late a look for work may be before the replica counts as unhealthy
 */
@ConfigurationProperties("bandlot.worker")
record JobSettings(
        @DefaultValue("true") boolean enabled,
        @DefaultValue("2") int concurrentRounds,
        @DefaultValue("250ms") Duration pollInterval,
        @DefaultValue("5s") Duration heartbeat,
        @DefaultValue("15s") Duration stallLimit) {}
