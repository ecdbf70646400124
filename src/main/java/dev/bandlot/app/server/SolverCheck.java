package dev.bandlot.app.server;

import dev.bandlot.mechanism.ClearingException;
import dev.bandlot.mechanism.NativeSolvers;
import dev.bandlot.platform.database.CannotStartException;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.beans.factory.config.BeanFactoryPostProcessor;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.core.env.Environment;
import org.springframework.stereotype.Component;

/** Loads the native solvers before any bean is made, since Tomcat would fail first on a missing temporary folder, less clearly. */
@Component
class SolverCheck implements BeanFactoryPostProcessor {

    private static final Logger LOG = LoggerFactory.getLogger(SolverCheck.class);

    @Override
    public void postProcessBeanFactory(ConfigurableListableBeanFactory beans) {
        try {
            NativeSolvers.load();
        } catch (ClearingException failure) {
            if (beans.getBean(Environment.class).getProperty("bandlot.worker.enabled", Boolean.class, true)) {
                throw new CannotStartException(
                        "No round could be cleared: " + failure.getMessage() + ". The loader said: "
                                + failure.getCause(),
                        "Mend that, or set bandlot.worker.enabled=false and leave the clearing to another replica.");
            }
            LOG.warn("Comparisons and verifications will fail on this replica: {}", failure.getMessage());
        }
    }
}
