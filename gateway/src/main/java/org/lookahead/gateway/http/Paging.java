package org.lookahead.gateway.http;

import jakarta.ws.rs.QueryParam;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The {@code ?cursor=} and {@code ?limit=} of a request for a {@link Page}. */
public class Paging {
    private static final int DEFAULT_LIMIT = 200;
    private static final int MAX_LIMIT = 1000;

    @QueryParam("cursor")
    @Nullable
    String cursor;

    @QueryParam("limit")
    @Nullable
    Integer limit;

    public @Nullable String cursor() {
        return cursor == null || cursor.isEmpty() ? null : cursor;
    }

    /** A numeric cursor, or {@code first} on the first page. */
    public long after(long first) {
        String given = cursor();
        return given == null ? first : WholeNumbers.parse("cursor", given);
    }

    public int limit() {
        return limit == null ? DEFAULT_LIMIT : Math.max(1, Math.min(limit, MAX_LIMIT));
    }

    /** The page of rows that were fetched with one more than the limit, to learn whether more follow. */
    public <T> Page<T> page(List<T> rows, Function<T, ?> cursorOf) {
        if (rows.size() <= limit()) {
            return new Page<>(rows, null);
        }
        return new Page<>(rows.subList(0, limit()), String.valueOf(cursorOf.apply(rows.get(limit() - 1))));
    }
}
