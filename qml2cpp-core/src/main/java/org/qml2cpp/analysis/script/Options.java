package org.qml2cpp.analysis.script;

import java.nio.file.Path;
import java.util.Map;
import java.util.function.Predicate;

/**
 * The configuration that analysis depends on. The directory is absolute and normalized.
 *
 * @param usesPrefix false if no file has a context name, so that a computed URL hides none
 * @param contextTypes the name of the type of some context names
 * @param isIncluded in a module, whether {@code includes} asks for a file's wrapper
 */
public record Options(
    Path sourceDirectory,
    String contextPrefix,
    boolean usesPrefix,
    boolean inferTypes,
    Map<String, String> contextTypes,
    Predicate<String> isIncluded) {}
