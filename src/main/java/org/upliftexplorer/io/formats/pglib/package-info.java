/** PGLib-UC's JSON. */
@NullMarked
package org.upliftexplorer.io.formats.pglib;

import org.jspecify.annotations.NullMarked;
