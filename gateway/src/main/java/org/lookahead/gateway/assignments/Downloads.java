package org.lookahead.gateway.assignments;

import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Response;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;

/** Files that a browser saves and never shows, whatever their name or content. */
public final class Downloads {
    private Downloads() {}

    public static Response attachment(String fileName, String mediaType, byte[] content) {
        String name = fileName.replaceAll("[\\p{C}/\\\\:*?\"<>|]", "_");
        String ascii = name.replaceAll("[^A-Za-z0-9._ -]", "_");
        String encoded = URLEncoder.encode(name, StandardCharsets.UTF_8).replace("+", "%20");
        return Response.ok(content, mediaType)
                .header(
                        HttpHeaders.CONTENT_DISPOSITION,
                        "attachment; filename=\"" + ascii + "\"; filename*=UTF-8''" + encoded)
                .build();
    }
}
