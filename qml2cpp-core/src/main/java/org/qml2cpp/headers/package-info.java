/**
 * Reads the project's own C++, without a compiler and without its includes: the declarations that
 * moc would see, and the few calls that join C++ to QML. It skips whatever it does not understand.
 */
@NullMarked
package org.qml2cpp.headers;

import org.jspecify.annotations.NullMarked;
