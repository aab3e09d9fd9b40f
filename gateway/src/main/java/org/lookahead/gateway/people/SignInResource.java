package org.lookahead.gateway.people;

import jakarta.annotation.security.PermitAll;
import jakarta.transaction.Transactional;
import jakarta.ws.rs.CookieParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;
import org.lookahead.gateway.auth.SessionCookie;

/** What a sign-in page needs to know, and the way out. */
@Path("/api/v1")
@Tag(name = "Signing in")
public class SignInResource {
    private final OidcProvider provider;
    private final SessionCookie cookie;
    private final Tokens tokens;

    SignInResource(OidcProvider provider, SessionCookie cookie, Tokens tokens) {
        this.provider = provider;
        this.cookie = cookie;
        this.tokens = tokens;
    }

    record SignInOptions(boolean oidc) {}

    @GET
    @PermitAll
    @Path("/sign-in")
    @Operation(summary = "Say whether single sign-on is on")
    public SignInOptions options() {
        return new SignInOptions(provider.isOn());
    }

    @POST
    @Path("/sign-out")
    @Transactional
    @Operation(summary = "Clear the cookie and end a single sign-on session")
    @APIResponse(responseCode = "204", description = "Signed out")
    public Response signOut(@CookieParam(SessionCookie.NAME) @Nullable String token) {
        if (token != null) {
            tokens.endSession(token);
        }
        return Response.noContent().cookie(cookie.cleared()).build();
    }
}
