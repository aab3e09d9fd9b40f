package org.lookahead.gateway.events;

import io.smallrye.mutiny.Uni;
import io.smallrye.mutiny.subscription.UniEmitter;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Serves {@code ?wait=SECONDS} without holding a thread or a database connection. */
@Singleton
public final class Waiting {
    private static final int LONGEST_SECONDS = 300;

    private final Signals signals;
    private final Readers readers;

    Waiting(Signals signals, Readers readers) {
        this.signals = signals;
        this.readers = readers;
    }

    /**
     * Reads now and at each signal of the key, and gives the first value that is finished or the last in time.
     *
     * @param read runs on another thread, outside the request and any transaction
     */
    public <T> Uni<T> until(String key, @Nullable Integer seconds, Supplier<T> read, Predicate<T> finished) {
        if (seconds == null || seconds <= 0) {
            return Uni.createFrom().item(read.get());
        }
        return Uni.createFrom().emitter(answer -> {
            Runnable look = () -> readers.execute(() -> look(answer, read, finished));
            Runnable unsubscribe = signals.subscribe(key, look);
            Runnable cancelDeadline = readers.after(
                    Duration.ofSeconds(Math.min(seconds, LONGEST_SECONDS)), () -> look(answer, read, last -> true));
            answer.onTermination(() -> {
                unsubscribe.run();
                cancelDeadline.run();
            });
            look.run();
        });
    }

    private static <T> void look(UniEmitter<? super T> answer, Supplier<T> read, Predicate<T> finished) {
        try {
            T value = read.get();
            if (finished.test(value)) {
                answer.complete(value);
            }
        } catch (RuntimeException e) {
            answer.fail(e);
        }
    }
}
