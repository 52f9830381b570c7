package org.qml2cpp.types;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.qml2cpp.headers.values.Text;
import org.qml2cpp.io.PortablePaths;
import org.qml2cpp.project.Resources;

/** Finds the files that a resource's URL names. */
final class ResourceFiles {
  private final Resources resources;
  private final List<Path> files;

  ResourceFiles(CppProject project) {
    this.resources = project.build().resources;
    this.files = project.files();
  }

  /**
   * The file or folder of a path. If no resource list has it, the one whose path ends most like it.
   */
  @Nullable Path locate(String url) {
    List<String> parts =
        Stream.of(url.replaceFirst("^(qrc)?:", "").split("/", -1))
            .filter(part -> !part.isEmpty())
            .toList();
    List<Path> listed = resources.at("/" + String.join("/", parts));
    if (!listed.isEmpty()) {
      return listed.get(0);
    }
    for (int first = 0; first < parts.size(); first++) {
      String ending = "/" + String.join("/", parts.subList(first, parts.size()));
      List<Path> found =
          files.stream()
              .flatMap(file -> Stream.of(file, requireNonNull(file.getParent())))
              .filter(path -> slashed(path).endsWith(ending))
              .distinct()
              .toList();
      if (!found.isEmpty()) {
        return found.size() == 1 ? found.get(0) : null;
      }
    }
    return null;
  }

  /** If a part of the URL is computed, the first file that has the constant end. */
  Optional<Path> locate(Text url) {
    if (url.isConstant()) {
      return Optional.ofNullable(locate(url.last()));
    }
    return files.stream()
        .filter(file -> url.last().matches("(?s).*/.+") && slashed(file).endsWith(url.last()))
        .findFirst();
  }

  /** The QML files that the resources have in the directory which a URL in a file names. */
  Map<String, Path> qmlIn(String url, Path from) {
    Map<String, Path> found = new TreeMap<>();
    for (String directory : resources.resolve(url, from)) {
      resources
          .in(directory)
          .forEach(
              (name, some) -> {
                if (name.endsWith(".qml") || name.equals(Qmldir.FILE_NAME)) {
                  found.putIfAbsent(name, some.get(0));
                }
              });
    }
    return found;
  }

  /** The file that a relative URL names among the resources. */
  Optional<Path> beside(String url, Path from) {
    return resources.resolve(url, from).stream()
        .flatMap(path -> resources.at(path).stream())
        .findFirst();
  }

  /**
   * The folders of the qmldirs whose paths, on the disk or in the resources, end as a module's
   * does.
   */
  List<Path> modulesAt(String path) {
    String ending = "/" + path + "/" + Qmldir.FILE_NAME;
    return files.stream()
        .filter(file -> PortablePaths.name(file).equals(Qmldir.FILE_NAME))
        .filter(
            file ->
                slashed(file).endsWith(ending)
                    || resources.pathsOf(file).stream().anyMatch(each -> each.endsWith(ending)))
        .map(file -> requireNonNull(file.getParent()))
        .toList();
  }

  private static String slashed(Path path) {
    return path.toString().replace('\\', '/');
  }
}
