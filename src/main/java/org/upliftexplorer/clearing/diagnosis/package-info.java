/** Why a market has no schedule. */
@NullMarked
package org.upliftexplorer.clearing.diagnosis;

import org.jspecify.annotations.NullMarked;
