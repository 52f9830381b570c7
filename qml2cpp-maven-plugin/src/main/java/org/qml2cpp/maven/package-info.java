/** The Maven goals. Each builds a request from its parameters, runs it, and reports the result. */
@NullMarked
package org.qml2cpp.maven;

import org.jspecify.annotations.NullMarked;
