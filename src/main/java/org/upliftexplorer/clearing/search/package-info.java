/** The searches for the best commitment. */
@NullMarked
package org.upliftexplorer.clearing.search;

import org.jspecify.annotations.NullMarked;
