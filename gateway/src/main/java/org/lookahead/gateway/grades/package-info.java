/** Works out each student's grade from their attempts, keeps its history and reports on the class. */
@NullMarked
package org.lookahead.gateway.grades;

import org.jspecify.annotations.NullMarked;
