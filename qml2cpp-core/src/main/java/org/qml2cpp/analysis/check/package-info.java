/** Judges declarations and uses, and says what is wrong or cannot be known. */
@NullMarked
package org.qml2cpp.analysis.check;

import org.jspecify.annotations.NullMarked;
