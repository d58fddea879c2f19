/** The search of a large market, which gives the same schedule every time. */
@NullMarked
package org.upliftexplorer.clearing.search.large;

import org.jspecify.annotations.NullMarked;
