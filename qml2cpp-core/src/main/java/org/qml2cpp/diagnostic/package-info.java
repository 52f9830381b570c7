/**
 * What the generator tells its user: positions in source files, the catalogue of codes, and a
 * collector that lets one run report every problem.
 */
@NullMarked
package org.qml2cpp.diagnostic;

import org.jspecify.annotations.NullMarked;
