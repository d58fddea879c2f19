/** Each kind of resource: its rows in a program, its cost, and its best plan alone. */
@NullMarked
package org.upliftexplorer.clearing.resource;

import org.jspecify.annotations.NullMarked;
