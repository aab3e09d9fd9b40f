/** Serves the web app's one page, and the headers that confine a browser. */
@NullMarked
package org.lookahead.gateway.pages;

import org.jspecify.annotations.NullMarked;
