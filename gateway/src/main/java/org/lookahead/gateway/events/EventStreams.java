package org.lookahead.gateway.events;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.websockets.next.Closed;
import io.quarkus.websockets.next.WebSocketConnection;
import jakarta.enterprise.event.ObservesAsync;
import jakarta.inject.Singleton;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** The streams that are open on this replica, and what they share. */
@Singleton
final class EventStreams {
    private final Signals signals;
    private final Readers readers;
    private final ObjectMapper json;
    private final Duration patience;
    private final Map<String, Runnable> subscriptions = new ConcurrentHashMap<>();

    EventStreams(
            Signals signals,
            Readers readers,
            ObjectMapper json,
            MeterRegistry meters,
            @ConfigProperty(name = "lookahead.sockets.write-timeout", defaultValue = "PT30S") Duration patience) {
        this.signals = signals;
        this.readers = readers;
        this.json = json;
        this.patience = patience;
        meters.gauge("lookahead.sockets.open", subscriptions, Map::size);
    }

    /** Runs the listener at each signal of the key until the connection is forgotten. */
    void follow(WebSocketConnection connection, String key, Runnable listener) {
        subscriptions.put(connection.id(), signals.subscribe(key, listener));
        if (connection.isClosed()) {
            forget(connection);
        }
    }

    void forget(WebSocketConnection connection) {
        Runnable unsubscribe = subscriptions.remove(connection.id());
        if (unsubscribe != null) {
            unsubscribe.run();
        }
    }

    void closed(@ObservesAsync @Closed WebSocketConnection connection) {
        forget(connection);
    }

    Readers readers() {
        return readers;
    }

    /** How long a reader may take over one slice. */
    Duration patience() {
        return patience;
    }

    String text(Object event) {
        try {
            // Through bytes, which escapes a lone surrogate where a string would keep it.
            return new String(json.writeValueAsBytes(event), StandardCharsets.UTF_8);
        } catch (JsonProcessingException e) {
            throw new UncheckedIOException(e);
        }
    }
}
