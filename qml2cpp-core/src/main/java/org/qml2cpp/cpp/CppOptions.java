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
    Optional<String> module,
    boolean publicAccessors,
    Optional<String> exportMacro,
    Optional<Path> templateDirectory) {
  /** What stands between {@code class} and its name. */
  String exported() {
    return exportMacro.map(macro -> macro + " ").orElse("");
  }

  /** Where in the resources an engine must look to find the module; Qt 6.5 and later do anyway. */
  Optional<String> moduleRoot() {
    return module
        .map(uri -> uri.replace('.', '/') + "/")
        .filter(path -> resourcePrefix.endsWith("/" + path))
        .map(path -> resourcePrefix.substring(0, resourcePrefix.length() - path.length()));
  }
}
