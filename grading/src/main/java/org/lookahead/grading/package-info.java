/** Marks an exercise's answers as a fair teacher would. */
@NullMarked
package org.lookahead.grading;

import org.jspecify.annotations.NullMarked;
