/** Scenarios as lists of changes to a case. */
@NullMarked
package org.upliftexplorer.study.scenario;

import org.jspecify.annotations.NullMarked;
