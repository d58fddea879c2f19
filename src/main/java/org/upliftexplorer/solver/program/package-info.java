/** The parts of a linear program, and our own algorithms on them, which need no engine. */
@API(status = API.Status.INTERNAL)
@NullMarked
package org.upliftexplorer.solver.program;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
