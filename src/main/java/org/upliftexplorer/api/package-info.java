/**
 * The door for Java programs: build or open a {@link org.upliftexplorer.api.Case}, solve it, and
 * read its {@link org.upliftexplorer.api.Results}.
 */
@NullMarked
package org.upliftexplorer.api;

import org.jspecify.annotations.NullMarked;
