package org.lookahead.gateway.people;

import jakarta.transaction.Transactional;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.time.Instant;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jspecify.annotations.Nullable;
import org.lookahead.gateway.auth.CurrentCaller;
import org.lookahead.gateway.http.HttpProblem;
import org.lookahead.gateway.http.OffsetPages;
import org.lookahead.gateway.http.Page;
import org.lookahead.gateway.http.Paging;

/** Personal API tokens. */
@Transactional
@Path("/api/v1/tokens")
@Tag(name = "Signing in")
public class TokenResource {
    private final CurrentCaller caller;
    private final Tokens tokens;

    TokenResource(CurrentCaller caller, Tokens tokens) {
        this.caller = caller;
        this.tokens = tokens;
    }

    record NewToken(@Nullable String name, @Nullable String expires) {}

    @GET
    @Operation(summary = "List the caller's tokens")
    public Page<Tokens.TokenView> list(@BeanParam Paging paging) {
        Account account = Account.of(caller.get());
        return OffsetPages.of(paging, tokens.of(account.personId(), account.onlyCourse()));
    }

    @POST
    @ResponseStatus(201)
    @Operation(summary = "Make a token", description = "It is shown once, and opens no more than its maker's.")
    public Tokens.Issued create(@Nullable NewToken body) {
        Account account = Account.of(caller.get());
        NewToken token = Fields.required("body", body);
        Instant expires = Fields.time("expires", token.expires());
        if (expires != null && expires.isBefore(Instant.now())) {
            throw HttpProblem.invalid("expires", Fields.PHRASES.say("in-the-past"));
        }
        return tokens.issue(account.personId(), account.onlyCourse(), Fields.name("name", token.name()), expires);
    }

    @DELETE
    @Path("/{id}")
    @Operation(summary = "Revoke a token", description = "For its owner and administrators.")
    public void revoke(UUID id) {
        Account account = Account.of(caller.get());
        boolean allowed = account.administrator()
                || tokens.of(account.personId(), account.onlyCourse()).stream()
                        .anyMatch(token -> token.id().equals(id));
        if (!allowed || !Token.deleteById(id)) {
            throw HttpProblem.notFound();
        }
    }
}
