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

/** The one event of a job. */
@WebSocket(path = "/api/v1/jobs/{id}/events")
public class JobSocket extends EventSocket {
    private static final String ENDED = "select " + JobEvent.COLUMNS + " from job where id = ? and status <> 'queued'";

    private final JobAccess access;
    private final Sql sql;

    JobSocket(JobAccess access, Sql sql) {
        this.access = access;
        this.sql = sql;
    }

    @OnOpen
    void opened(WebSocketConnection connection) {
        stream(connection);
    }

    @Override
    protected EventLog open(Caller caller, UUID id) {
        access.requireJob(caller, id);
        return new EventLog() {
            @Override
            public String signal() {
                return id.toString();
            }

            @Override
            public Slice read(long after) {
                List<Event> ended = sql.list(ENDED, row -> JobEvent.of(1, row), id);
                return new Slice(after == 0 ? ended : List.of(), ended.isEmpty() ? Sequel.CAUGHT_UP : Sequel.COMPLETE);
            }
        };
    }
}
