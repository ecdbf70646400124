package dev.bandlot.platform.access;

import dev.bandlot.platform.jobs.StartupStep;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.stereotype.Component;

/** There is no default key: the first start makes one and shows it once, unless one is configured. */
@Component
class FirstKey extends StartupStep {

    private static final Logger LOG = LoggerFactory.getLogger(FirstKey.class);
    private static final int WEAK_LENGTH = 16;

    private final AccessControl access;
    private final String configured;

    FirstKey(AccessControl access, @Value("${bandlot.regulator-key:}") String configured) {
        this.access = access;
        this.configured = configured.strip();
    }

    @Override
    protected void run() {
        if (!configured.isEmpty() && configured.length() < WEAK_LENGTH) {
            LOG.warn("BANDLOT_REGULATOR_KEY is short enough to guess. Make one with: openssl rand -hex 32");
        }
        // Past the logger, whose lines may be shipped and kept elsewhere.
        access.ensureRegulator(configured)
                .ifPresent(key ->
                        System.out.printf("%nThe regulator's API key, shown only this once: %s%n%n", key.apiKey()));
    }
}
