/** Systems in other programs' formats: a package for each, and what they share. */
@NullMarked
package org.upliftexplorer.io.formats;

import org.jspecify.annotations.NullMarked;
