/**
 * Says what an expression of the project's C++ gives. Nothing is run: a value is traced back
 * through variables, members, calls and containers, whatever the order of the statements, within a
 * budget.
 */
@NullMarked
package org.qml2cpp.headers.values;

import org.jspecify.annotations.NullMarked;
