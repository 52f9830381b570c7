package org.qml2cpp.types;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.qml2cpp.io.DirectoryEntry;
import org.qml2cpp.io.DiskView;
import org.qml2cpp.io.PortablePaths;
import org.qml2cpp.project.Resources;

/**
 * Says what is wrong with the files that QML names. The build may make files and lists of resources
 * that cannot be seen. So a file counts as missing only from a folder, or from a list, that has
 * others with the same ending.
 */
public final class UrlTargets {
  private static final Pattern VARIANT = Pattern.compile("@\\dx(?=\\.\\w+$)");

  private final ExistingTypes cpp;
  private final Resources resources;
  private final DiskView disk;
  private final Map<Path, List<Path>> folders = new HashMap<>();
  private @Nullable Boolean loadsFromResources;

  public UrlTargets(ExistingTypes cpp) {
    this.cpp = cpp;
    this.resources = cpp.project.build().resources;
    this.disk = cpp.workspace.files.disk;
  }

  /** Whether a file is on the disk. */
  public boolean exists(Path file) {
    return disk.exists(file);
  }

  /**
   * Whether the engine reads a file from the resources. A project may have a list that it no longer
   * uses.
   */
  public boolean isInResources(QmlFile file) {
    if (loadsFromResources == null) {
      loadsFromResources =
          !cpp.project.build().modules.isEmpty()
              || cpp.program.files.first.stream()
                  .anyMatch(each -> each.source.text().contains("qrc:"));
    }
    return loadsFromResources && !resources.pathsOf(file.path()).isEmpty();
  }

  /**
   * Whether a file on the disk is in no list of resources, though others of its kind beside it are.
   */
  public boolean isUnlisted(Path file) {
    return resources.pathsOf(file).isEmpty()
        && resources.isWhole()
        && disk.isFile(file)
        && !resources.hasName(PortablePaths.name(file))
        && cpp.project.build().modules.stream()
            .noneMatch(module -> !module.isWhole() && file.startsWith(module.directory))
        && siblingsOf(file).anyMatch(other -> !resources.pathsOf(other).isEmpty());
  }

  /**
   * Where the file of a URL would be on the disk, if that URL names no resource and no file.
   * Nothing if it does, or may.
   */
  public Optional<Path> missingTargetOf(String url, QmlFile user) {
    String name = PortablePaths.lastNameOf(url);
    List<String> paths =
        url.startsWith("qrc:") || isInResources(user)
            ? resources.resolve(url, user.path())
            : List.of();
    if (paths.stream().anyMatch(this::isListed)) {
      return Optional.empty();
    } else if (paths.isEmpty()) {
      Path file = PortablePaths.resolve(requireNonNull(user.path().getParent()), url);
      return Optional.of(file)
          .filter(
              path ->
                  !exists(path)
                      && siblingsOf(path).findAny().isPresent()
                      && siblingsOf(path)
                          .noneMatch(other -> isVariant(PortablePaths.name(other), name)));
    }
    return paths.stream()
        .filter(path -> resources.isWhole())
        .flatMap(path -> resources.in(PortablePaths.directoryOf(path)).entrySet().stream())
        .filter(other -> endingOf(other.getKey()).equals(endingOf(name)))
        .map(
            other ->
                PortablePaths.resolve(requireNonNull(other.getValue().get(0).getParent()), name))
        .min(Comparator.comparing(file -> !exists(file)));
  }

  /**
   * The engine also takes a file for a higher resolution, and one in the folder of a file selector.
   */
  private boolean isListed(String path) {
    String name = PortablePaths.lastNameOf(path);
    String directory = PortablePaths.directoryOf(path);
    return !resources.at(path).isEmpty()
        || resources.isUnseen(path)
        || resources.in(directory).keySet().stream().anyMatch(other -> isVariant(other, name))
        || resources.directoriesWith(name).stream()
            .anyMatch(
                other ->
                    other.replaceAll("/\\+[^/]+", "").equals(directory.replaceFirst("/$", "")));
  }

  private static boolean isVariant(String other, String name) {
    return VARIANT.matcher(other).replaceFirst("").equals(name) || other.equals(name + ".in");
  }

  /** Whether some QML file or resource of the project's has a name. */
  public boolean hasFileNamed(String name) {
    return cpp.hasFile(name) || resources.hasName(name);
  }

  private Stream<Path> siblingsOf(Path file) {
    String ending = endingOf(PortablePaths.name(file));
    return folders
        .computeIfAbsent(Objects.requireNonNullElse(file.getParent(), file), this::list)
        .stream()
        .filter(
            other -> endingOf(PortablePaths.name(other).replaceFirst("\\.in$", "")).equals(ending));
  }

  private List<Path> list(Path folder) {
    return disk.listIfPresent(folder).stream().map(DirectoryEntry::path).toList();
  }

  private static String endingOf(String name) {
    return name.substring(name.lastIndexOf('.') + 1);
  }
}
