/**
 * Builds the model from syntax and types. {@link org.qml2cpp.analysis.Analyzer} lists the passes,
 * and each has a package below this one.
 */
@NullMarked
package org.qml2cpp.analysis;

import org.jspecify.annotations.NullMarked;
