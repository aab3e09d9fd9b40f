package org.lookahead.gateway.http;

import io.quarkus.hibernate.orm.panache.PanacheQuery;
import java.util.List;
import java.util.function.Function;

/** Pages of a list that is sorted for people to read, where the cursor counts the rows already seen. */
public final class OffsetPages {
    private static final int LAST_OFFSET = Integer.MAX_VALUE / 2;

    private OffsetPages() {}

    /** A page of a query's rows, which {@code views} turns into what is shown. */
    public static <T, V> Page<V> of(Paging paging, PanacheQuery<T> query, Function<List<T>, List<V>> views) {
        int first = offset(paging);
        Page<T> rows = page(paging, query.range(first, first + paging.limit()).list());
        return new Page<>(views.apply(rows.items()), rows.next());
    }

    public static <T> Page<T> of(Paging paging, List<T> all) {
        return page(
                paging,
                all.stream().skip(offset(paging)).limit(paging.limit() + 1L).toList());
    }

    private static <T> Page<T> page(Paging paging, List<T> rows) {
        return paging.page(rows, last -> String.valueOf(offset(paging) + paging.limit()));
    }

    private static int offset(Paging paging) {
        return (int) Math.max(0, Math.min(paging.after(0), LAST_OFFSET));
    }
}
