/** A generator's rows and its best plan, which take several steps each. */
@NullMarked
package org.upliftexplorer.clearing.resource.unit;

import org.jspecify.annotations.NullMarked;
