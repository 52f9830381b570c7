/**
 * The library's whole public API: {@link org.qml2cpp.Qml2Cpp}, its {@link org.qml2cpp.Request} and
 * its {@link org.qml2cpp.Result}. The packages below are stages, and may change in any release.
 *
 * <p>Data flows one way: diagnostic, syntax, types, model, analysis, cpp, output. A package imports
 * only those before it, and this one runs them in order.
 */
@NullMarked
package org.qml2cpp;

import org.jspecify.annotations.NullMarked;
