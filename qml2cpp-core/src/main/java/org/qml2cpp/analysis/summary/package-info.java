/**
 * One file's scripts as flat, immutable lists of instructions. A summary depends on that file
 * alone: JavaScript's scopes are resolved in it, and QML's are not.
 */
@NullMarked
package org.qml2cpp.analysis.summary;

import org.jspecify.annotations.NullMarked;
