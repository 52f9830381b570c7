/** What QML declares: members, their types, and our annotations. */
@NullMarked
package org.qml2cpp.analysis.declared;

import org.jspecify.annotations.NullMarked;
