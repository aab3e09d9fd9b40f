package org.lookahead.gateway.people;

import io.quarkus.oidc.OidcSession;
import jakarta.annotation.security.PermitAll;
import jakarta.transaction.Transactional;
import jakarta.ws.rs.FormParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.NewCookie;
import jakarta.ws.rs.core.Response;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.Optional;
import org.eclipse.microprofile.jwt.JsonWebToken;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jspecify.annotations.Nullable;
import org.lookahead.gateway.auth.Authentication;
import org.lookahead.gateway.auth.CurrentCaller;
import org.lookahead.gateway.auth.SessionCookie;

/** The pages that give a browser its cookie. */
@PermitAll
@Path("/login")
public class LoginPages {
    private final Authentication authentication;
    private final SessionCookie cookie;
    private final CurrentCaller caller;
    private final OidcSession provider;
    private final People people;
    private final Tokens tokens;
    private final SignInSettings settings;

    LoginPages(
            Authentication authentication,
            SessionCookie cookie,
            CurrentCaller caller,
            OidcSession provider,
            People people,
            Tokens tokens,
            SignInSettings settings) {
        this.authentication = authentication;
        this.cookie = cookie;
        this.caller = caller;
        this.provider = provider;
        this.people = people;
        this.tokens = tokens;
        this.settings = settings;
    }

    @GET
    @Operation(hidden = true)
    public Response byLink(@QueryParam("token") @Nullable String token, @QueryParam("next") @Nullable String next) {
        return token != null && authentication.resolve(token).isPresent()
                ? signedIn(cookie.holding(token, settings.cookieLifetime()), next)
                : failed("bad-token", next);
    }

    @POST
    @Operation(hidden = true)
    public Response byForm(@FormParam("token") @Nullable String token, @FormParam("next") @Nullable String next) {
        return byLink(token, next);
    }

    /** Reached only once the provider has vouched for the browser: the HTTP permissions see to that. */
    @GET
    @Path("/oidc")
    @Transactional
    @Operation(hidden = true)
    public Response byProvider(@QueryParam("next") @Nullable String next) {
        JsonWebToken identity = provider.getIdToken();
        Optional<String> email = verifiedEmail(identity);
        Optional<String> name = identity.claim("name").map(claim -> Fields.fitted(claim.toString()));
        provider.logout().await().indefinitely();
        if (email.isEmpty()) {
            return failed("unverified-email", next);
        }
        Person person = Person.named(people.findOrCreate(new People.Contact(email.get(), email.get())));
        name.filter(text -> !text.isEmpty()).ifPresent(text -> person.name = text);
        String label = Fields.PHRASES.say("session-token").in(caller.language());
        Instant expires = Instant.now().plus(settings.sessionLifetime());
        return signedIn(
                cookie.holding(tokens.startSession(person.id, label, expires).token()), next);
    }

    /** Courses know their members by address, so one that the provider has not checked would open anyone's. */
    private static Optional<String> verifiedEmail(JsonWebToken identity) {
        boolean verified = identity.claim("email_verified")
                .map(claim -> Boolean.parseBoolean(claim.toString()))
                .orElse(false);
        return identity.claim("email").filter(claim -> verified).flatMap(claim -> Fields.address(claim.toString()));
    }

    private static Response signedIn(NewCookie session, @Nullable String next) {
        return redirect(LocalPath.of(next)).cookie(session).build();
    }

    private static Response failed(String code, @Nullable String next) {
        String encoded = URLEncoder.encode(LocalPath.of(next), StandardCharsets.UTF_8);
        return redirect("/sign-in?failed=" + code + "&next=" + encoded).build();
    }

    private static Response.ResponseBuilder redirect(String path) {
        return Response.status(Response.Status.SEE_OTHER).header(HttpHeaders.LOCATION, path);
    }
}
