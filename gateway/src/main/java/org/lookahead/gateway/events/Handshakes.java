package org.lookahead.gateway.events;

import io.quarkus.websockets.next.HttpUpgradeCheck;
import io.quarkus.websockets.next.UserData;
import io.smallrye.mutiny.Uni;
import io.vertx.core.Context;
import io.vertx.core.Vertx;
import jakarta.enterprise.inject.Any;
import jakarta.enterprise.inject.Instance;
import jakarta.inject.Singleton;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.Supplier;
import org.lookahead.gateway.auth.Authentication;
import org.lookahead.gateway.auth.Caller;
import org.lookahead.gateway.auth.RateLimits;
import org.lookahead.gateway.http.HttpProblem;
import org.lookahead.gateway.http.Problems;
import org.lookahead.gateway.http.WholeNumbers;

/** Refuses a socket before it opens, with the status that a REST call would get. */
@Singleton
final class Handshakes implements HttpUpgradeCheck {
    static final UserData.TypedKey<EventStream> STREAM = new UserData.TypedKey<>("stream");

    private final Instance<EventSocket> sockets;
    private final Authentication authentication;
    private final RateLimits rates;
    private final Readers readers;
    private final EventStreams streams;

    Handshakes(
            @Any Instance<EventSocket> sockets,
            Authentication authentication,
            RateLimits rates,
            Readers readers,
            EventStreams streams) {
        this.sockets = sockets;
        this.authentication = authentication;
        this.rates = rates;
        this.readers = readers;
        this.streams = streams;
    }

    @Override
    public Uni<CheckResult> perform(HttpUpgradeContext handshake) {
        Context eventLoop = Vertx.currentContext();
        handshake.httpRequest().pause();
        return Uni.createFrom()
                .item(() -> admit(handshake))
                .runSubscriptionOn(readers)
                .onFailure()
                .recoverWithItem(thrown -> refusal(Problems.explain(thrown)))
                .emitOn(task -> eventLoop.runOnContext(nothing -> task.run()))
                .invoke(result -> {
                    if (!result.isUpgradePermitted()) {
                        handshake.httpRequest().resume();
                    }
                });
    }

    private CheckResult admit(HttpUpgradeContext handshake) {
        String token = authentication.socketToken(handshake.httpRequest());
        Caller caller = authentication.require(token);
        rates.charge(caller);
        EventSocket socket = sockets.handlesStream()
                .filter(handle -> handle.getBean().getBeanClass().getName().equals(handshake.endpointId()))
                .findFirst()
                .orElseThrow(HttpProblem::forbidden)
                .get();
        UUID id = id(handshake.pathParam("id"));
        long after = WholeNumbers.parse("after", handshake.httpRequest().getParam("after", "0"));
        Supplier<EventLog> reopen = () -> socket.open(authentication.require(token), id);
        handshake.userData().put(STREAM, new EventStream(streams, socket.open(caller, id), reopen, after));
        return CheckResult.permitUpgradeSync();
    }

    private static UUID id(String text) {
        try {
            return UUID.fromString(text);
        } catch (IllegalArgumentException e) {
            throw HttpProblem.notFound();
        }
    }

    private static CheckResult refusal(HttpProblem problem) {
        Map<String, List<String>> headers = new HashMap<>();
        problem.headers().forEach((name, value) -> headers.put(name, List.of(value)));
        return CheckResult.rejectUpgradeSync(problem.status(), headers);
    }
}
