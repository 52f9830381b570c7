package org.qml2cpp.analysis.script;

import java.nio.file.Path;

/**
 * The configuration that analysis depends on. The directory is absolute and normalized.
 *
 * @param usesPrefix false if no file has a context name, so that a computed URL hides none
 */
public record Options(
    Path sourceDirectory, String contextPrefix, boolean usesPrefix, boolean inferTypes) {}
