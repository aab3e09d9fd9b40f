package org.lookahead.gateway.jobs;

import io.quarkus.websockets.next.OnOpen;
import io.quarkus.websockets.next.WebSocket;
import io.quarkus.websockets.next.WebSocketConnection;
import java.util.List;
import java.util.UUID;
import org.lookahead.gateway.auth.Caller;
import org.lookahead.gateway.database.Sql;
import org.lookahead.gateway.events.EventLog;
import org.lookahead.gateway.events.EventSocket;
import org.lookahead.gateway.http.HttpProblem;

/** An event for each job of a batch, in the order in which they ended. */
@WebSocket(path = "/api/v1/batches/{id}/events")
public class BatchSocket extends EventSocket {
    private static final String NEXT =
            "select seq, " + JobEvent.COLUMNS + " from job where batch_id = ? and seq > ? order by seq limit 128";
    private static final String ENDED = "select done + rejected + failed = total from batch where id = ?";

    private final JobAccess access;
    private final Sql sql;

    BatchSocket(JobAccess access, Sql sql) {
        this.access = access;
        this.sql = sql;
    }

    @OnOpen
    void opened(WebSocketConnection connection) {
        stream(connection);
    }

    @Override
    protected EventLog open(Caller caller, UUID id) {
        access.batch(caller, id);
        return new EventLog() {
            @Override
            public String signal() {
                return id.toString();
            }

            @Override
            public Slice read(long after) {
                List<Event> events = next(id, after);
                if (!events.isEmpty()) {
                    return new Slice(events, Sequel.MORE);
                } else if (!hasEnded(id)) {
                    return new Slice(events, Sequel.CAUGHT_UP);
                }
                // Its last jobs may have ended between those two queries.
                List<Event> last = next(id, after);
                return new Slice(last, last.isEmpty() ? Sequel.COMPLETE : Sequel.MORE);
            }
        };
    }

    private List<EventLog.Event> next(UUID batch, long after) {
        return sql.list(NEXT, row -> JobEvent.of(row.getLong("seq"), row), batch, after);
    }

    private boolean hasEnded(UUID batch) {
        return sql.first(ENDED, row -> row.getBoolean(1), batch).orElseThrow(HttpProblem::notFound);
    }
}
