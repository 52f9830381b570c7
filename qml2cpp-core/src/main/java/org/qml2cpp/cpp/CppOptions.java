package org.qml2cpp.cpp;

import java.nio.file.Path;
import java.util.Optional;

/**
 * The configuration that rendering depends on.
 *
 * @param resourcePrefix between slashes
 */
public record CppOptions(
    String resourcePrefix, boolean publicAccessors, Optional<Path> templateDirectory) {}
