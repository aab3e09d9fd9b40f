package org.lookahead.gateway.http;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.SerializationFeature;
import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.scheduler.Scheduled;
import io.vertx.core.http.HttpServerRequest;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.lookahead.gateway.auth.CurrentCaller;
import org.lookahead.gateway.database.Sql;

/** Makes a POST safe to repeat with an {@code Idempotency-Key} header. */
@Singleton
public class Idempotency {
    public static final String HEADER = "Idempotency-Key";

    private final Sql sql;
    private final ObjectMapper json;
    private final CurrentCaller caller;
    private final HttpServerRequest request;
    private final Duration retention;

    Idempotency(
            Sql sql,
            ObjectMapper json,
            CurrentCaller caller,
            HttpServerRequest request,
            @ConfigProperty(name = "lookahead.idempotency.retention", defaultValue = "P1D") Duration retention) {
        this.sql = sql;
        this.json = json;
        this.caller = caller;
        this.request = request;
        this.retention = retention;
    }

    /**
     * Runs the action in a transaction, unless this caller has used the key on this path: then the answer is the first
     * outcome, or a 422 if the body differs. An action that throws leaves the key unused.
     *
     * @param body bytes, or anything that can be written as JSON
     * @param type of the outcome, which is stored as JSON and so should hold no secret
     */
    public <T> T once(Object body, Class<T> type, Supplier<T> action) {
        String key = request.getHeader(HEADER);
        if (key == null || key.isBlank()) {
            return QuarkusTransaction.joiningExisting().call(action::get);
        }
        byte[] scope = digest(List.of(caller.get().id(), request.path(), key));
        byte[] fingerprint = digest(body);
        return QuarkusTransaction.joiningExisting().call(() -> {
            // A twin in flight makes this wait until it has committed or rolled back.
            String claim = "insert into idempotency_key (scope, fingerprint) values (?, ?) on conflict do nothing";
            if (sql.update(claim, scope, fingerprint) == 0) {
                return json.readValue(firstOutcome(scope, fingerprint), type);
            }
            T outcome = action.get();
            sql.update(
                    "update idempotency_key set outcome = ? where scope = ?", json.writeValueAsBytes(outcome), scope);
            return outcome;
        });
    }

    private byte[] firstOutcome(byte[] scope, byte[] fingerprint) {
        return sql.first(
                        "select fingerprint, outcome from idempotency_key where scope = ?",
                        row -> {
                            if (!Arrays.equals(row.getBytes("fingerprint"), fingerprint)) {
                                throw HttpProblem.standard(422, "idempotency-key-reused");
                            }
                            return row.getBytes("outcome");
                        },
                        (Object) scope)
                // It expired between the two statements, so a retry will find the key free.
                .orElseThrow(HttpProblem::unavailable);
    }

    @Scheduled(every = "${lookahead.jobs.expiry-period}", concurrentExecution = Scheduled.ConcurrentExecution.SKIP)
    void expire() {
        sql.update(
                "delete from idempotency_key where created_at < ?",
                Instant.now().minus(retention));
    }

    private byte[] digest(Object value) {
        try {
            MessageDigest digest = MessageDigest.getInstance("SHA-256");
            if (value instanceof byte[] bytes) {
                return digest.digest(bytes);
            }
            json.writer(SerializationFeature.ORDER_MAP_ENTRIES_BY_KEYS)
                    .writeValue(new DigestOutputStream(OutputStream.nullOutputStream(), digest), value);
            return digest.digest();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }
}
