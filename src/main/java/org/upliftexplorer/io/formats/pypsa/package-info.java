/** Reads the CSV folders that PyPSA exports. */
@NullMarked
package org.upliftexplorer.io.formats.pypsa;

import org.jspecify.annotations.NullMarked;
