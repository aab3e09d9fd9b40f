/** What every REST route shares: problem details, limits, strict JSON, paging and idempotency keys. */
@NullMarked
package org.lookahead.gateway.http;

import org.jspecify.annotations.NullMarked;
