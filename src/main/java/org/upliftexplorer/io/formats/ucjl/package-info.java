/** UnitCommitment.jl's JSON. */
@NullMarked
package org.upliftexplorer.io.formats.ucjl;

import org.jspecify.annotations.NullMarked;
