/** How far figures move between schedules of almost equal cost. */
@NullMarked
package org.upliftexplorer.study.firmness;

import org.jspecify.annotations.NullMarked;
