/**
 * Turns the text of C++ into tokens and bracket trees. The packages below this one read the
 * project's C++ from those, without a compiler: preprocess, syntax, scopes, values and idioms.
 */
@NullMarked
package org.qml2cpp.headers;

import org.jspecify.annotations.NullMarked;
