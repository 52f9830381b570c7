/**
 * Joins the summaries of a project, and resolves every name and member access in it. Each
 * declaration is analysed once. {@link org.qml2cpp.analysis.solve.Solver} lists the parts and
 * passes.
 */
@NullMarked
package org.qml2cpp.analysis.solve;

import org.jspecify.annotations.NullMarked;
