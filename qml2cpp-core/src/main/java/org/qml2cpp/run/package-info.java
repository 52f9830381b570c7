/**
 * One run: it finds the project's files, takes them through the passes, and publishes the result.
 */
@NullMarked
package org.qml2cpp.run;

import org.jspecify.annotations.NullMarked;
