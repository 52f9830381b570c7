/**
 * Sets of values that only grow, and the counted work that moves values between them. The solver
 * and the wrapper's linker are both built on it.
 */
@NullMarked
package org.qml2cpp.analysis.flow;

import org.jspecify.annotations.NullMarked;
