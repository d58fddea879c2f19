/**
 * What duality says of an optimum: all optimal points and duals, and how it responds to a change.
 */
@API(status = API.Status.INTERNAL)
@NullMarked
package org.upliftexplorer.solver.duality;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
