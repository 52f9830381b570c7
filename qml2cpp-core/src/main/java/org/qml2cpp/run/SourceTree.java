package org.qml2cpp.run;

import java.io.IOException;
import java.nio.file.FileSystemLoopException;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.List;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.qml2cpp.diagnostic.Code;
import org.qml2cpp.diagnostic.Diagnostic;
import org.qml2cpp.diagnostic.Diagnostics;
import org.qml2cpp.io.BuildDirectories;
import org.qml2cpp.io.PortablePaths;

/** The files under the source directory. qml2cppStale.cmake passes over the same ones. */
final class SourceTree extends SimpleFileVisitor<Path> {
  /**
   * The names of what belongs to the build and not to the QML, when the two share a directory.
   * CMake reads this too.
   */
  private static final String BUILD_FILES =
      ".*([.](h|hpp|c|cc|cpp|cxx|java|cmake|qrc|pro|pri|user|manifest|qmldir|qmlc|jsc|log|ninja)|~)|CMake(Lists|Cache)[.]txt|CMake[A-Za-z]*[.]json|Makefile|compile_commands[.]json|pom[.]xml|mvnw([.]cmd)?";

  /** Maven's release plugin leaves these beside a pom while it works. */
  private static final String RELEASE_FILES =
      "release[.]properties|pom[.]xml[.](releaseBackup|tag|next|branch)";

  private static final Pattern NOT_A_RESOURCE = Pattern.compile(BUILD_FILES + "|" + RELEASE_FILES);

  private final NavigableMap<String, Path> resources = new TreeMap<>();

  private final Path root;
  private final Diagnostics diagnostics;

  private final Globs excludes;

  private SourceTree(Path root, Globs excludes, Diagnostics diagnostics) {
    this.root = root;
    this.excludes = excludes;
    this.diagnostics = diagnostics;
  }

  /** The QML and its assets, by their paths with slashes. */
  static NavigableMap<String, Path> list(
      Path root, List<String> excludes, Diagnostics diagnostics) {
    SourceTree tree = new SourceTree(root, new Globs(excludes), diagnostics);
    try {
      if (Files.isDirectory(root)) {
        Files.walkFileTree(root, Set.of(FileVisitOption.FOLLOW_LINKS), Integer.MAX_VALUE, tree);
      }
    } catch (IOException e) {
      diagnostics.add(Diagnostic.of(Code.UNREADABLE, root, e));
    }
    return tree.resources;
  }

  /** The regular expressions by which CMake passes over the same files. */
  static List<String> skippedByCMake(List<String> excludes) {
    return Stream.concat(
            Stream.of(BUILD_FILES, RELEASE_FILES).map(names -> "(^|/)(" + names + ")$"),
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
  static boolean isPassedOver(Path directory) {
    String name = String.valueOf(directory.getFileName());
    return name.startsWith(".")
        || name.equals("dummydata")
        || BuildDirectories.isOne(directory)
        || (name.equals("target") && Files.exists(directory.resolveSibling("pom.xml")));
  }

  @Override
  public FileVisitResult preVisitDirectory(Path directory, BasicFileAttributes attributes) {
    return isPassedOver(directory) && !directory.equals(root)
        ? FileVisitResult.SKIP_SUBTREE
        : FileVisitResult.CONTINUE;
  }

  @Override
  public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
    String name = String.valueOf(file.getFileName());
    if (name.startsWith(".")
        || (!name.endsWith(".qml")
            && (!attributes.isRegularFile() || NOT_A_RESOURCE.matcher(name).matches()))) {
      return FileVisitResult.CONTINUE;
    }
    String path = PortablePaths.relative(root, file);
    if (excludes.matches(path)) {
      return FileVisitResult.CONTINUE;
    }
    if (path.chars().anyMatch(c -> c < ' ')) {
      diagnostics.add(
          Diagnostic.of(
              Code.UNREADABLE,
              file,
              "the path has a control character, which no build file can hold",
              "rename it"));
    } else {
      resources.put(path, file);
    }
    return FileVisitResult.CONTINUE;
  }

  @Override
  public FileVisitResult visitFileFailed(Path file, IOException cause) {
    diagnostics.add(
        cause instanceof FileSystemLoopException
            ? Diagnostic.of(
                Code.LINK_LOOP,
                file,
                "this link leads back to a directory above it, and is not followed",
                "remove it")
            : Diagnostic.of(Code.UNREADABLE, file, cause));
    return FileVisitResult.CONTINUE;
  }
}
