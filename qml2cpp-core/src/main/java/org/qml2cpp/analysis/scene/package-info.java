/** The objects that the engine would make from a file, and what each name means among them. */
@NullMarked
package org.qml2cpp.analysis.scene;

import org.jspecify.annotations.NullMarked;
