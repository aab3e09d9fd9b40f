/** The grammar itself, and the few types that every algorithm on it shares. */
@NullMarked
package org.lookahead.grammar;

import org.jspecify.annotations.NullMarked;
