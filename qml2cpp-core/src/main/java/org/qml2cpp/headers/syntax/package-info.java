/**
 * Parses one file's bracket tree into declarations, and the body of a function into expressions.
 * Nothing here looks at another file, and what is not understood is skipped alone.
 */
@NullMarked
package org.qml2cpp.headers.syntax;

import org.jspecify.annotations.NullMarked;
