package org.lookahead.bench.load;

import com.fasterxml.jackson.databind.JsonNode;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.net.http.WebSocket;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.lookahead.messages.Json;

/** The API, as one caller. */
record Gateway(URI url, String token) {
    static final Duration PATIENCE = Duration.ofMinutes(10);

    // The driver shares the cores that it measures, so it hands nothing to other threads.
    private static final HttpClient HTTP = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .executor(Runnable::run)
            .build();

    Gateway as(String otherToken) {
        return new Gateway(url, otherToken);
    }

    JsonNode get(String path) {
        return send(request(path)).join();
    }

    JsonNode post(String path, Object body) {
        return postBytes(path, Json.write(body)).join();
    }

    CompletableFuture<JsonNode> postBytes(String path, byte[] json) {
        return send(request(path)
                .header("Content-Type", "application/json")
                .POST(HttpRequest.BodyPublishers.ofByteArray(json)));
    }

    /** Opens a socket. A fault in it, or anything that the consumer throws, goes to {@code failure}. */
    WebSocket listen(String path, Consumer<String> messages, Consumer<Throwable> failure) {
        return HTTP.newWebSocketBuilder()
                .header("Authorization", "Bearer " + token)
                .buildAsync(
                        URI.create("ws://" + url.getAuthority() + "/api/v1/" + path), new Receiver(messages, failure))
                .join();
    }

    private HttpRequest.Builder request(String path) {
        return HttpRequest.newBuilder(url.resolve("/api/v1/" + path))
                .timeout(PATIENCE)
                .header("Authorization", "Bearer " + token);
    }

    private static CompletableFuture<JsonNode> send(HttpRequest.Builder request) {
        return HTTP.sendAsync(request.build(), HttpResponse.BodyHandlers.ofByteArray())
                .thenApply(response -> {
                    JsonNode body = Json.read(response.body(), JsonNode.class);
                    if (response.statusCode() >= 300) {
                        throw new IllegalStateException(response + ": " + body);
                    }
                    return body;
                });
    }

    private static final class Receiver implements WebSocket.Listener {
        private final Consumer<String> messages;
        private final Consumer<Throwable> failure;
        private final StringBuilder message = new StringBuilder();

        Receiver(Consumer<String> messages, Consumer<Throwable> failure) {
            this.messages = messages;
            this.failure = failure;
        }

        @Override
        public void onOpen(WebSocket socket) {
            socket.request(Long.MAX_VALUE);
        }

        @Override
        public @Nullable CompletionStage<?> onText(WebSocket socket, CharSequence part, boolean last) {
            message.append(part.toString());
            if (last) {
                messages.accept(message.toString());
                message.setLength(0);
            }
            return null;
        }

        @Override
        public @Nullable CompletionStage<?> onClose(WebSocket socket, int status, String reason) {
            failure.accept(new IllegalStateException("The socket closed with " + status + " " + reason));
            return null;
        }

        @Override
        public void onError(WebSocket socket, Throwable error) {
            failure.accept(error);
        }
    }
}
