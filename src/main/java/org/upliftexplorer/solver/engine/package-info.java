/** The only code that knows ojAlgo, OR-Tools and HiGHS. */
@API(status = API.Status.INTERNAL)
@NullMarked
package org.upliftexplorer.solver.engine;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
