/**
 * One view of every type that a script can meet: Qt's, the project's QML components, its declared
 * types and its C++ classes. A lookup in one is found, absent or unknown.
 */
@NullMarked
package org.qml2cpp.symbols;

import org.jspecify.annotations.NullMarked;
