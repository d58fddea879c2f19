/** Linear and mixed-integer programs, the solver that picks their engine, and ways to stop it. */
@NullMarked
package org.upliftexplorer.solver;

import org.jspecify.annotations.NullMarked;
