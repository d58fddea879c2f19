/** The only code that knows ojAlgo, OR-Tools and HiGHS. Nothing here is promised to programs. */
@NullMarked
package org.upliftexplorer.solver.engine;

import org.jspecify.annotations.NullMarked;
