/** The Dual Pricing Algorithm: its rule, its program and its explanation. */
@NullMarked
package org.upliftexplorer.pricing.dpa;

import org.jspecify.annotations.NullMarked;
