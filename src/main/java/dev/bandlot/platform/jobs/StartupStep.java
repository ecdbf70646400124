package dev.bandlot.platform.jobs;

import org.springframework.context.SmartLifecycle;

/** Work that a replica does once as it starts: after the migrations, and before it takes requests or runs jobs. */
public abstract class StartupStep implements SmartLifecycle {

    private volatile boolean done;

    /** An exception stops the start. */
    protected abstract void run();

    @Override
    public final void start() {
        run();
        done = true;
    }

    @Override
    public final void stop() {
        done = false;
    }

    @Override
    public final boolean isRunning() {
        return done;
    }

    /** The web server and the schedulers start in far later phases. */
    @Override
    public final int getPhase() {
        return 0;
    }
}
