/** Follows what C++ provides from its name to every use. */
@NullMarked
package org.qml2cpp.analysis.link;

import org.jspecify.annotations.NullMarked;
