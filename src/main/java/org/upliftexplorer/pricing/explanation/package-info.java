/** Explains a marginal price by the costs that one more MWh incurs. */
@NullMarked
package org.upliftexplorer.pricing.explanation;

import org.jspecify.annotations.NullMarked;
