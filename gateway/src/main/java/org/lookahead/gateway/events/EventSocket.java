package org.lookahead.gateway.events;

import io.quarkus.websockets.next.WebSocketConnection;
import java.util.UUID;
import org.lookahead.gateway.auth.Caller;

/**
 * A {@code @WebSocket} with {@code {id}} in its path that pushes an {@link EventLog}. A socket of any other class is
 * refused to everyone.
 */
public abstract class EventSocket {
    /**
     * The log as this caller may see it, or an {@code HttpProblem}. It is called outside any transaction, at the
     * handshake and again from time to time, so that whoever loses access loses the socket too.
     */
    protected abstract EventLog open(Caller caller, UUID id);

    /** For the endpoint's {@code @OnOpen} to call. */
    protected final void stream(WebSocketConnection connection) {
        connection.userData().get(Handshakes.STREAM).start(connection);
    }
}
