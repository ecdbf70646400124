package dev.bandlot.platform.jobs;

import java.util.List;
import java.util.concurrent.TimeUnit;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.dao.DataAccessException;
import org.springframework.scheduling.annotation.Scheduled;
import org.springframework.stereotype.Component;
import org.springframework.transaction.TransactionException;

/** Has all that is {@link Expiring} marked as ended within about a second of its time. */
@Component
class ExpirySweep {

    private static final Logger LOG = LoggerFactory.getLogger(ExpirySweep.class);

    private final List<Expiring> kinds;

    ExpirySweep(List<Expiring> kinds) {
        this.kinds = kinds;
    }

    @Scheduled(fixedDelay = 1, timeUnit = TimeUnit.SECONDS)
    void sweep() {
        try {
            kinds.forEach(Expiring::markExpired);
        } catch (DataAccessException | TransactionException outage) {
            LOG.debug("What has expired will be marked later: {}", outage.toString());
        }
    }
}
