/** The checks of each kind of row in a case, which {@code MarketValidator} runs. */
@NullMarked
package org.upliftexplorer.market.validation;

import org.jspecify.annotations.NullMarked;
