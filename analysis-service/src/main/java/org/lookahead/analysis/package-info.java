/** The analysis service's jobs: sets and tables, transformations, comparisons and generated parsers. */
@NullMarked
package org.lookahead.analysis;

import org.jspecify.annotations.NullMarked;
