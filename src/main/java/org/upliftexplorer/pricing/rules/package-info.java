/** The pricing rules, a file each, and the programs that only they need. */
@NullMarked
package org.upliftexplorer.pricing.rules;

import org.jspecify.annotations.NullMarked;
