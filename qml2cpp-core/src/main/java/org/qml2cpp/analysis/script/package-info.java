/** What one file's scripts name and do, as far as that file alone can tell. */
@NullMarked
package org.qml2cpp.analysis.script;

import org.jspecify.annotations.NullMarked;
