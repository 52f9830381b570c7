/** The command line, a thin front end over {@link org.qml2cpp.Qml2Cpp}. */
@NullMarked
package org.qml2cpp.cli;

import org.jspecify.annotations.NullMarked;
