package org.lookahead.gateway.events;

import jakarta.annotation.PreDestroy;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.concurrent.Executor;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;

/** The few threads that read for all waiting requests and sockets, so that a crowd cannot take every connection. */
@Singleton
final class Readers implements Executor {
    private static final int THREADS = 6;

    private final ScheduledThreadPoolExecutor pool = new ScheduledThreadPoolExecutor(
            THREADS, task -> new Thread(task, "event-reader"), new ThreadPoolExecutor.DiscardPolicy());

    Readers() {
        pool.setRemoveOnCancelPolicy(true);
    }

    @Override
    public void execute(Runnable task) {
        pool.execute(task);
    }

    /** Returns what cancels the task. */
    Runnable after(Duration delay, Runnable task) {
        Future<?> scheduled = pool.schedule(task, delay.toMillis(), TimeUnit.MILLISECONDS);
        return () -> scheduled.cancel(false);
    }

    @PreDestroy
    void stop() {
        pool.shutdownNow();
    }
}
