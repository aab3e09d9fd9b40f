/** A class's work in from an LMS, and its grades and feedback back out. */
@NullMarked
package org.lookahead.gateway.imports;

import org.jspecify.annotations.NullMarked;
