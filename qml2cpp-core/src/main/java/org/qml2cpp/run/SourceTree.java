package org.qml2cpp.run;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.qml2cpp.diagnostic.Code;
import org.qml2cpp.diagnostic.Diagnostic;
import org.qml2cpp.diagnostic.Diagnostics;
import org.qml2cpp.io.BuildDirectories;
import org.qml2cpp.io.DirectoryEntry;
import org.qml2cpp.io.DiskView;
import org.qml2cpp.io.FileKind;

/** The files under the source directory. qml2cppStale.cmake passes over the same ones. */
final class SourceTree {
  /**
   * The endings of what belongs to the build and not to the QML, when the two share a directory.
   */
  private static final List<String> BUILD_ENDINGS =
      List.of(
          "h hpp c cc cpp cxx java cmake qrc pro pri user manifest qmldir qmlc jsc log ninja"
              .split(" ", 0));

  /** The whole names of such files. */
  private static final String BUILD_FILES =
      "CMake(Lists|Cache)[.]txt|CMake[A-Za-z]*[.]json|Makefile|compile_commands[.]json|pom[.]xml|mvnw([.]cmd)?";

  /** Maven's release plugin leaves these beside a pom while it works. */
  private static final String RELEASE_FILES =
      "release[.]properties|pom[.]xml[.](releaseBackup|tag|next|branch)";

  private static final Set<String> NO_RESOURCE_ENDINGS = Set.copyOf(BUILD_ENDINGS);
  private static final Pattern NO_RESOURCE_NAMES =
      Pattern.compile(BUILD_FILES + "|" + RELEASE_FILES);

  private final NavigableMap<String, Path> resources = new TreeMap<>();
  private final Matcher noResourceName = NO_RESOURCE_NAMES.matcher("");
  private final Globs excludes;
  private final DiskView disk;
  private final Diagnostics diagnostics;

  /** The real paths of the directories that are being listed. */
  private final Set<Path> open = new HashSet<>();

  private SourceTree(Globs excludes, DiskView disk, Diagnostics diagnostics) {
    this.excludes = excludes;
    this.disk = disk;
    this.diagnostics = diagnostics;
  }

  /** The QML and its assets, by their paths with slashes. */
  static NavigableMap<String, Path> list(
      Path root, List<String> excludes, DiskView disk, Diagnostics diagnostics) {
    SourceTree tree = new SourceTree(new Globs(excludes), disk, diagnostics);
    try {
      if (disk.isDirectory(root)) {
        tree.addDirectory(root, disk.realPathOf(root), "");
      }
    } catch (IOException e) {
      diagnostics.add(Diagnostic.of(Code.UNREADABLE, root, e));
    }
    return tree.resources;
  }

  /** The regular expressions by which CMake passes over the same files. */
  static List<String> skippedByCMake(List<String> excludes) {
    String buildFiles = ".*([.](" + String.join("|", BUILD_ENDINGS) + ")|~)|" + BUILD_FILES;
    return Stream.concat(
            Stream.of(buildFiles, RELEASE_FILES).map(names -> "(^|/)(" + names + ")$"),
            excludes.stream().map(Globs::forCMake))
        .toList();
  }

  /** Whether a file's content, and not only its presence, can change the output. */
  static boolean isParsed(String path) {
    return path.endsWith(".qml") || path.endsWith(".qmltypes") || isScript(path) || isQmldir(path);
  }

  static boolean isScript(String path) {
    return path.endsWith(".js") || path.endsWith(".mjs");
  }

  static boolean isQmldir(String path) {
    return path.equals("qmldir") || path.endsWith("/qmldir");
  }

  /** Whether a directory is hidden, or one that a build or a preview writes. */
  static boolean isPassedOver(Path directory, DiskView disk) {
    String name = String.valueOf(directory.getFileName());
    return name.startsWith(".")
        || name.equals("dummydata")
        || BuildDirectories.isOne(directory, disk)
        || (name.equals("target") && disk.exists(directory.resolveSibling("pom.xml")));
  }

  /** Takes the directory's path from the root, with a slash after it unless it is the root. */
  private void addDirectory(Path directory, Path real, String prefix) throws IOException {
    List<DirectoryEntry> entries = disk.list(directory);
    open.add(real);
    for (DirectoryEntry entry : entries) {
      if (entry.kind() != FileKind.DIRECTORY) {
        addFile(entry, prefix + entry.name());
      } else if (!isPassedOver(entry.path(), disk)) {
        addSubdirectory(entry, real, prefix + entry.name() + "/");
      }
    }
    open.remove(real);
  }

  private void addSubdirectory(DirectoryEntry entry, Path realParent, String prefix) {
    Path directory = entry.path();
    try {
      Path real =
          entry.isLink() ? disk.realPathOf(directory) : realParent.resolve(directory.getFileName());
      if (open.contains(real)) {
        diagnostics.add(
            Diagnostic.of(
                Code.LINK_LOOP,
                directory,
                "this link leads back to a directory above it, and is not followed",
                "remove it"));
      } else {
        addDirectory(directory, real, prefix);
      }
    } catch (IOException e) {
      diagnostics.add(Diagnostic.of(Code.UNREADABLE, directory, e));
    }
  }

  private void addFile(DirectoryEntry entry, String path) {
    String name = entry.name();
    boolean isWanted =
        name.endsWith(".qml") || (entry.kind() == FileKind.FILE && !isOfTheBuild(name));
    if (name.startsWith(".") || !isWanted || excludes.matches(path)) {
      return;
    }
    if (hasControlCharacter(path)) {
      diagnostics.add(
          Diagnostic.of(
              Code.UNREADABLE,
              entry.path(),
              "the path has a control character, which no build file can hold",
              "rename it"));
    } else {
      resources.put(path, entry.path());
    }
  }

  private boolean isOfTheBuild(String name) {
    int dot = name.lastIndexOf('.');
    return (dot >= 0 && NO_RESOURCE_ENDINGS.contains(name.substring(dot + 1)))
        || name.endsWith("~")
        || noResourceName.reset(name).matches();
  }

  private static boolean hasControlCharacter(String path) {
    for (int i = 0; i < path.length(); i++) {
      if (path.charAt(i) < ' ') {
        return true;
      }
    }
    return false;
  }
}
