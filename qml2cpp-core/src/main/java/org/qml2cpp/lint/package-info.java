/**
 * Checks a whole project at once: for the goal lint, and for the uses of declared types. It joins
 * symbols, summaries, the solver and the rules, and counts what they could not see.
 */
@NullMarked
package org.qml2cpp.lint;

import org.jspecify.annotations.NullMarked;
