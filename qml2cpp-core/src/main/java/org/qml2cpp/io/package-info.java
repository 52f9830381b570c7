/** Paths that mean the same on every system, reading and decoding, and atomic writes. */
@NullMarked
package org.qml2cpp.io;

import org.jspecify.annotations.NullMarked;
