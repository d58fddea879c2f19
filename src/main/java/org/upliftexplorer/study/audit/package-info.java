/**
 * The audit of every result. It shares no code with the models, and keeps its own physics and
 * tolerances on purpose.
 */
@NullMarked
package org.upliftexplorer.study.audit;

import org.jspecify.annotations.NullMarked;
