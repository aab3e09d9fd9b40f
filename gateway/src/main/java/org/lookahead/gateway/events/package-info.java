/** Tells waiting requests and sockets, on every replica, that the database has something new for them. */
@NullMarked
package org.lookahead.gateway.events;

import org.jspecify.annotations.NullMarked;
