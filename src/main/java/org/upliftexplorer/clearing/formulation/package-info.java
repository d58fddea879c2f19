/** A market's resources put together in one program, and that program's dispatch and prices. */
@NullMarked
package org.upliftexplorer.clearing.formulation;

import org.jspecify.annotations.NullMarked;
