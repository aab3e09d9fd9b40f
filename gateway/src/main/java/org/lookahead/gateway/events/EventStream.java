package org.lookahead.gateway.events;

import io.quarkus.websockets.next.CloseReason;
import io.quarkus.websockets.next.WebSocketConnection;
import io.smallrye.mutiny.TimeoutException;
import io.smallrye.mutiny.Uni;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import org.jboss.logging.Logger;
import org.lookahead.gateway.events.EventLog.Sequel;
import org.lookahead.gateway.http.HttpProblem;
import org.lookahead.gateway.http.Problems;

/**
 * Copies a log to one socket. The next slice is read only when the last has been written, so a slow reader costs one
 * slice of memory, and its place in the log is all that it needs to come back.
 */
final class EventStream {
    private static final Logger LOG = Logger.getLogger(EventStream.class);
    private static final String COMPLETE = "{\"type\":\"complete\"}";
    private static final Duration ACCESS_CHECK = Duration.ofSeconds(2);
    private static final Duration OUTAGE_RETRY = Duration.ofSeconds(1);
    private static final int POLICY_VIOLATION = 1008;
    private static final int TRY_AGAIN_LATER = 1013;

    private final EventStreams streams;
    private final Supplier<EventLog> reopen;

    /** Signals not yet served. Whoever raises it from zero starts the one pump, which alone uses the fields below. */
    private final AtomicInteger signals = new AtomicInteger();

    private EventLog log;
    private Instant opened = Instant.now();
    private long after;

    EventStream(EventStreams streams, EventLog log, Supplier<EventLog> reopen, long after) {
        this.streams = streams;
        this.log = log;
        this.reopen = reopen;
        this.after = after;
    }

    void start(WebSocketConnection connection) {
        streams.follow(connection, log.signal(), () -> wake(connection));
        wake(connection);
    }

    private void wake(WebSocketConnection connection) {
        if (signals.getAndIncrement() == 0) {
            pumpSoon(connection);
        }
    }

    private void pumpSoon(WebSocketConnection connection) {
        streams.readers().execute(() -> pump(connection));
    }

    private void pump(WebSocketConnection connection) {
        if (connection.isClosed()) {
            return;
        }
        int served = signals.get();
        try {
            EventLog.Slice slice = read();
            Sequel sequel = slice.sequel();
            send(connection, slice, () -> proceed(connection, sequel, served));
        } catch (RuntimeException e) {
            HttpProblem problem = Problems.explain(e);
            if (problem.status() == 503) {
                streams.readers().after(OUTAGE_RETRY, () -> pump(connection));
            } else {
                int code = problem.status() < 500 ? POLICY_VIOLATION : CloseReason.INTERNAL_SERVER_ERROR.getCode();
                close(connection, new CloseReason(code, problem.code()));
            }
        }
    }

    private EventLog.Slice read() {
        if (opened.plus(ACCESS_CHECK).isBefore(Instant.now())) {
            log = reopen.get();
            opened = Instant.now();
        }
        return log.read(after);
    }

    private void proceed(WebSocketConnection connection, Sequel sequel, int served) {
        if (sequel == Sequel.COMPLETE) {
            close(connection, CloseReason.NORMAL);
        } else if (sequel == Sequel.MORE || signals.addAndGet(-served) > 0) {
            pumpSoon(connection);
        }
    }

    private void send(WebSocketConnection connection, EventLog.Slice slice, Runnable then) {
        List<Uni<Void>> writes = new ArrayList<>();
        for (EventLog.Event event : slice.events()) {
            writes.add(connection.sendText(streams.text(event.body())));
            after = event.seq();
        }
        if (slice.sequel() == Sequel.COMPLETE) {
            writes.add(connection.sendText(COMPLETE));
        }
        if (writes.isEmpty()) {
            then.run();
            return;
        }
        Uni.join()
                .all(writes)
                .andFailFast()
                .ifNoItem()
                .after(streams.patience())
                .fail()
                .subscribe()
                .with(
                        written -> then.run(),
                        failure -> close(
                                connection,
                                failure instanceof TimeoutException
                                        ? new CloseReason(TRY_AGAIN_LATER, "slow-reader")
                                        : CloseReason.INTERNAL_SERVER_ERROR));
    }

    private void close(WebSocketConnection connection, CloseReason reason) {
        streams.forget(connection);
        connection.close(reason).subscribe().with(closed -> {}, failure -> LOG.debug("Already closed", failure));
    }
}
