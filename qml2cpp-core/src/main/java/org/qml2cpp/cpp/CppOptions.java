package org.qml2cpp.cpp;

import java.nio.file.Path;
import java.util.Optional;

/**
 * The configuration that rendering depends on.
 *
 * @param resourcePrefix between slashes
 * @param exportMacro what marks the classes that a shared library exports
 */
public record CppOptions(
    String resourcePrefix,
    boolean publicAccessors,
    Optional<String> exportMacro,
    Optional<Path> templateDirectory) {
  /** What stands between {@code class} and its name. */
  String exported() {
    return exportMacro.map(macro -> macro + " ").orElse("");
  }
}
