/** Reads folders in the format of the RTS-GMLC test system. */
@NullMarked
package org.upliftexplorer.io.formats.rts;

import org.jspecify.annotations.NullMarked;
