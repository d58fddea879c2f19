/** MATPOWER's case files, which are parsed and never run. */
@NullMarked
package org.upliftexplorer.io.formats.matpower;

import org.jspecify.annotations.NullMarked;
