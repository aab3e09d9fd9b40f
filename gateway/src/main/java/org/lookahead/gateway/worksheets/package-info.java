/** An assignment as its students and staff see it, on the screen and as a file. */
@NullMarked
package org.lookahead.gateway.worksheets;

import org.jspecify.annotations.NullMarked;
