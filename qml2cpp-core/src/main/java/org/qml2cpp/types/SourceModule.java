package org.qml2cpp.types;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.qml2cpp.io.PortablePaths;

/**
 * A folder that {@code qt_add_qml_module} makes a module of. Every file in it, at any depth, is a
 * type or a script of the module under its own name.
 *
 * @param files its QML and JavaScript files, sorted
 * @param isOwn whether it is the one that this run generates for
 */
public record SourceModule(String uri, Path directory, List<Path> files, boolean isOwn) {
  /** The name that a file has in its module; QML cannot use one without a capital. */
  public static Optional<String> nameOf(Path file) {
    String name = PortablePaths.name(file).split("\\.", -1)[0];
    return name.matches("[A-Z][\\p{L}\\d_]*") ? Optional.of(name) : Optional.empty();
  }

  /** The URI as a relative path. */
  public String path() {
    return uri.replace('.', '/');
  }

  /** Its own directory, as an empty path, and those under it that have its QML. */
  public List<String> directories() {
    Stream<String> found =
        files.stream()
            .filter(file -> file.toString().endsWith(".qml"))
            .map(file -> PortablePaths.directoryOf(PortablePaths.relative(directory, file)));
    return Stream.concat(Stream.of(""), found).distinct().sorted().toList();
  }
}
