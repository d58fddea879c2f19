/** Convex hull prices, by Dantzig-Wolfe decomposition. */
@NullMarked
package org.upliftexplorer.clearing.decomposition;

import org.jspecify.annotations.NullMarked;
