package org.lookahead.worker;

import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import jakarta.annotation.Priority;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import jakarta.interceptor.Interceptor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.jboss.logging.Logger;

/**
 * A job that fills the heap can make any thread run out of memory, and Kafka's clients never replace theirs. A worker
 * without one would look well and do nothing, so it exits, to be restarted and to put that job on {@link Probation}.
 */
@Singleton
final class Vitals {
    private static final Logger LOG = Logger.getLogger(Vitals.class);
    private static final int EXIT_STATUS = 3;

    /** An array, as walking it must not need memory. */
    private volatile Thread[] vital = {};

    void start(@Observes @Priority(Interceptor.Priority.PLATFORM_AFTER) StartupEvent event) {
        vital = Thread.getAllStackTraces().keySet().stream()
                .filter(thread -> thread.getName().startsWith("kafka-producer-network-thread")
                        || thread.getName().startsWith("kafka-admin-client-thread"))
                .toArray(Thread[]::new);
        Thread watch = new Thread(this::watch, "vitals");
        watch.setDaemon(true);
        watch.start();
    }

    void stop(@Observes @Priority(Interceptor.Priority.PLATFORM_BEFORE) ShutdownEvent event) {
        vital = new Thread[0];
    }

    /** Returns only if the process can go on. */
    void check() {
        for (Thread thread : vital) {
            if (!thread.isAlive()) {
                try {
                    LOG.fatalf("Exiting, as the thread '%s' has died", thread.getName());
                } finally {
                    Runtime.getRuntime().halt(EXIT_STATUS);
                }
            }
        }
    }

    private void watch() {
        while (vital.length > 0) {
            check();
            LockSupport.parkNanos(TimeUnit.SECONDS.toNanos(1));
        }
    }
}
