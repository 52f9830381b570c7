/**
 * Paths that mean the same on every system, reading and decoding, and atomic writes. A run reads
 * its inputs through a {@link org.qml2cpp.io.DiskView}, so that the next run can tell what has
 * changed.
 */
@NullMarked
package org.qml2cpp.io;

import org.jspecify.annotations.NullMarked;
