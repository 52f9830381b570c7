/** The stand-ins with sample data that let QML open without its C++. */
@NullMarked
package org.qml2cpp.preview;

import org.jspecify.annotations.NullMarked;
