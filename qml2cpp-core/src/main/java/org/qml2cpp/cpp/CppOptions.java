package org.qml2cpp.cpp;

import java.util.Optional;
import java.nio.file.Path;
/**
 * The configuration that rendering depends on.
 *
 * @param resourcePrefix between slashes
 */
public record CppOptions(String resourcePrefix, boolean publicAccessors, Optional<Path> templateDirectory) {}
