/**
 * The neutral wrapper model: what a QML file offers to C++ and what it needs from it, as records
 * with QML names and neutral types. Analysis builds it, and it is all that rendering sees.
 */
@NullMarked
package org.qml2cpp.model;

import org.jspecify.annotations.NullMarked;
