/**
 * The ways in which C++ hands something to QML, or reaches into it. {@link
 * org.qml2cpp.headers.idioms.Idioms} is their table, and {@link org.qml2cpp.headers.idioms.Glue}
 * holds what they find.
 */
@NullMarked
package org.qml2cpp.headers.idioms;

import org.jspecify.annotations.NullMarked;
