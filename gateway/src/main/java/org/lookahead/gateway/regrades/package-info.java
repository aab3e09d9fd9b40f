/** Marks a class again after a correction, and shows what would change before anything does. */
@NullMarked
package org.lookahead.gateway.regrades;

import org.jspecify.annotations.NullMarked;
