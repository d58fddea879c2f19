/** Every tolerance, named by the quantity that it measures. */
@NullMarked
package org.upliftexplorer.tolerance;

import org.jspecify.annotations.NullMarked;
