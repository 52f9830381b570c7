/**
 * One class for each code that judges uses. A rule only queries the solution, and reports only what
 * that proves. Its explanation and its examples are in the resource folder that is named for its
 * code.
 */
@NullMarked
package org.qml2cpp.rules;

import org.jspecify.annotations.NullMarked;
