package org.lookahead.gateway.events;

import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.lookahead.gateway.database.Sql;

/**
 * Wake-up calls by key, over PostgreSQL's NOTIFY. A signal carries no news of its own: whoever wakes reads the
 * database, so a spurious or a repeated one does no harm.
 */
@Singleton
public final class Signals {
    static final String CHANNEL = "lookahead";
    static final char SEPARATOR = ' ';

    /** NOTIFY takes less than 8,000 bytes. */
    private static final int PAYLOAD_LENGTH = 7500;

    private final Sql sql;
    private final Map<String, Set<Runnable>> listeners = new ConcurrentHashMap<>();

    Signals(Sql sql) {
        this.sql = sql;
    }

    /** Signals the keys when the current transaction commits. A key is short ASCII without spaces. */
    public void send(Collection<String> keys) {
        List<String> payloads = new ArrayList<>();
        StringBuilder payload = new StringBuilder();
        for (String key : keys) {
            if (payload.length() + key.length() > PAYLOAD_LENGTH) {
                payloads.add(payload.toString());
                payload.setLength(0);
            }
            payload.append(key).append(SEPARATOR);
        }
        if (!payload.isEmpty()) {
            payloads.add(payload.toString());
            sql.list(
                    "select pg_notify(?, payload) from unnest(?::text[]) payload",
                    row -> true,
                    CHANNEL,
                    payloads.toArray(String[]::new));
        }
    }

    /** The listener must not block. Returns what ends the subscription. */
    Runnable subscribe(String key, Runnable listener) {
        listeners.compute(key, (same, present) -> {
            Set<Runnable> all = present == null ? ConcurrentHashMap.newKeySet() : present;
            all.add(listener);
            return all;
        });
        return () -> listeners.computeIfPresent(key, (same, all) -> {
            all.remove(listener);
            return all.isEmpty() ? null : all;
        });
    }

    void wake(String key) {
        listeners.getOrDefault(key, Set.of()).forEach(Runnable::run);
    }

    void wakeAll() {
        listeners.keySet().forEach(this::wake);
    }
}
