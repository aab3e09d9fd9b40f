package org.lookahead.gateway.events;

import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.StringTokenizer;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import javax.sql.DataSource;
import org.jboss.logging.Logger;
import org.postgresql.PGConnection;
import org.postgresql.PGNotification;

/** Holds one connection that listens for {@link Signals}. */
@Singleton
final class SignalListener {
    private static final Logger LOG = Logger.getLogger(SignalListener.class);
    private static final int QUIET_MILLIS = 5000;
    private static final int RECONNECT_MILLIS = 500;

    private final DataSource database;
    private final Signals signals;
    private final ScheduledExecutorService thread =
            Executors.newSingleThreadScheduledExecutor(task -> new Thread(task, "signals"));
    private boolean troubled;

    SignalListener(DataSource database, Signals signals) {
        this.database = database;
        this.signals = signals;
    }

    @SuppressWarnings("FutureReturnValueIgnored") // It runs until the executor stops.
    void start(@Observes StartupEvent event) {
        thread.scheduleWithFixedDelay(this::listen, 0, RECONNECT_MILLIS, TimeUnit.MILLISECONDS);
    }

    void stop(@Observes ShutdownEvent event) {
        thread.shutdownNow();
    }

    private void listen() {
        try (Connection connection = database.getConnection();
                Statement statement = connection.createStatement()) {
            statement.execute("listen " + Signals.CHANNEL);
            troubled = false;
            // Whatever was signalled while nobody listened is lost.
            signals.wakeAll();
            while (!thread.isShutdown()) {
                PGNotification[] received =
                        connection.unwrap(PGConnection.class).getNotifications(QUIET_MILLIS);
                if (received.length == 0) {
                    // Only a statement tells a quiet server from one that has vanished.
                    statement.execute("select");
                }
                for (PGNotification notification : received) {
                    dispatch(notification.getParameter());
                }
            }
        } catch (SQLException | RuntimeException e) {
            if (!troubled && !thread.isShutdown()) {
                LOG.warnf("Lost the database, and will keep trying: %s", e.toString());
            }
            troubled = true;
        }
    }

    private void dispatch(String payload) {
        StringTokenizer keys = new StringTokenizer(payload, String.valueOf(Signals.SEPARATOR));
        while (keys.hasMoreTokens()) {
            signals.wake(keys.nextToken());
        }
    }
}
