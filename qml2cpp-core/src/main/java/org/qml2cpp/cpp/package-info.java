/**
 * Turns the model into text: C++, the CMake file, the resource list and the designer's stand-ins.
 *
 * <p>Names come from {@code Identifiers}, {@code ReservedNames} and {@code Scope}, and places from
 * {@code Naming}. Each builder makes a record of finished decisions, and a FreeMarker template lays
 * that record out. The runtime is plain C++ in this package's resources, and is copied as it is.
 */
@NullMarked
package org.qml2cpp.cpp;

import org.jspecify.annotations.NullMarked;
