/**
 * Resolves includes and expands the project's macros. All branches of an {@code #if} count
 * together, since QML may be written for any of them.
 */
@NullMarked
package org.qml2cpp.headers.preprocess;

import org.jspecify.annotations.NullMarked;
