/**
 * Reads what a project's build files say, without running them: its targets, QML modules, resources
 * and definitions. {@link org.qml2cpp.project.Build#read} lists the passes.
 */
@NullMarked
package org.qml2cpp.project;

import org.jspecify.annotations.NullMarked;
