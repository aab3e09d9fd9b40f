package org.lookahead.gateway.http;

import jakarta.annotation.PreDestroy;
import jakarta.enterprise.context.RequestScoped;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;

/** Makes requests that need many megabytes take turns, so that together they never exhaust the heap. */
@RequestScoped
public class Headroom {
    private static final int MEBIBYTE = 1 << 20;
    private static final int PATIENCE_SECONDS = 20;
    private static final int SHARED_MEBIBYTES = (int) (Runtime.getRuntime().maxMemory() / MEBIBYTE / 2);
    private static final Semaphore FREE = new Semaphore(SHARED_MEBIBYTES, true);

    private int held;

    /** Waits for the bytes and holds them until the request ends, or throws a 503. Less than a mebibyte is free. */
    public void reserve(long bytes) {
        int wanted = (int) Math.min(bytes / MEBIBYTE, SHARED_MEBIBYTES - held);
        try {
            if (wanted > 0 && !FREE.tryAcquire(wanted, PATIENCE_SECONDS, TimeUnit.SECONDS)) {
                throw HttpProblem.retryLater("busy");
            }
            held += wanted;
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw HttpProblem.retryLater("busy");
        }
    }

    @PreDestroy
    void release() {
        FREE.release(held);
    }
}
