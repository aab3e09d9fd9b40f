/** Who is calling: every route and socket is closed until a token or a cookie says. */
@NullMarked
package org.lookahead.gateway.auth;

import org.jspecify.annotations.NullMarked;
