package org.lookahead.gateway.http;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.exc.MismatchedInputException;
import io.vertx.core.http.HttpClosedException;
import io.vertx.core.http.HttpHeaders;
import io.vertx.core.http.HttpServerRequest;
import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.core.Response;
import java.nio.channels.ClosedChannelException;
import java.sql.SQLException;
import org.jboss.logging.Logger;
import org.jboss.resteasy.reactive.server.ServerExceptionMapper;
import org.lookahead.gateway.database.DatabaseFault;
import org.lookahead.grammar.Rejection;
import org.lookahead.grammar.text.Language;
import org.lookahead.messages.Json;
import org.lookahead.messages.validation.InvalidRequest;

/** Turns whatever a route throws into problem details in the caller's language. */
public class Problems {
    private static final Logger LOG = Logger.getLogger(Problems.class);
    private static final String CHARACTER_NOT_IN_REPERTOIRE = "22021";

    @ServerExceptionMapper
    Response anything(Throwable thrown, HttpServerRequest request) {
        return respond(explain(thrown), request);
    }

    /** Takes the place of Quarkus's own, more specific, mapper. */
    @ServerExceptionMapper
    Response mismatch(MismatchedInputException thrown, HttpServerRequest request) {
        return respond(HttpProblem.malformed(thrown), request);
    }

    /** The problem that an exception amounts to. One that is our fault is logged. */
    public static HttpProblem explain(Throwable thrown) {
        for (Throwable cause = thrown; cause != null; cause = cause.getCause()) {
            if (cause instanceof HttpProblem problem) {
                return problem;
            } else if (cause instanceof InvalidRequest invalid) {
                return HttpProblem.of(invalid);
            } else if (cause instanceof Rejection rejection) {
                return HttpProblem.of(rejection);
            } else if (cause instanceof HttpClosedException
                    || (cause instanceof ClosedChannelException && !DatabaseFault.isTransient(thrown))) {
                return HttpProblem.standard(400, "bad-request");
            } else if (cause instanceof SQLException sql && CHARACTER_NOT_IN_REPERTOIRE.equals(sql.getSQLState())) {
                return HttpProblem.standard(400, "nul-character");
            }
        }
        if (thrown instanceof WebApplicationException refusal
                && refusal.getResponse().getStatus() < 500) {
            return refusal.getCause() instanceof JsonProcessingException json
                    ? HttpProblem.malformed(json)
                    : byStatus(refusal.getResponse().getStatus());
        }
        if (DatabaseFault.isTransient(thrown)) {
            return HttpProblem.unavailable();
        }
        LOG.error("A request failed", thrown);
        return HttpProblem.standard(500, "internal-error");
    }

    private static HttpProblem byStatus(int status) {
        return HttpProblem.standard(
                status,
                switch (status) {
                    case 403 -> "forbidden";
                    case 404 -> "not-found";
                    case 405 -> "method-not-allowed";
                    case 406, 415 -> "unsupported-media-type";
                    default -> "bad-request";
                });
    }

    private static Response respond(HttpProblem problem, HttpServerRequest request) {
        Language language = Language.accepted(request.getHeader(HttpHeaders.ACCEPT_LANGUAGE));
        Response.ResponseBuilder response = Response.status(problem.status())
                .type(ProblemDetails.MEDIA_TYPE)
                .language(language.code())
                .entity(Json.write(problem.details(language)));
        problem.headers().forEach(response::header);
        return response.build();
    }
}
