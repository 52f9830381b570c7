package org.qml2cpp.project;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.qml2cpp.diagnostic.Gap;
import org.qml2cpp.diagnostic.Position;
import org.qml2cpp.diagnostic.Reason;
import org.qml2cpp.diagnostic.SourceFile;
import org.qml2cpp.io.PortablePaths;

/** What the build files of a project say. All branches of a condition count together. */
public final class Build {
  public final List<Target> targets = new ArrayList<>();
  public final List<BuiltModule> modules = new ArrayList<>();
  public final Resources resources = new Resources();

  /** The headers that {@code configure_file} makes. */
  public final List<SourceFile> configured = new ArrayList<>();

  /** The build files that could not be read to their end. */
  public final List<Gap> unread = new ArrayList<>();

  final Budget budget = new Budget();

  Build() {}

  public static Build read(FileTree tree) {
    Build build = new Build();
    tree.endingIn(".qrc").forEach(file -> QrcFile.read(file, tree, build));
    tree.endingIn(".pro").forEach(file -> QmakeProject.read(file, tree, build));
    new CMakeInterpreter(tree, build).readAll();
    build.resources.isWhole &= build.unread.isEmpty();
    return build;
  }

  public long steps() {
    return budget.steps();
  }

  /** The text of a build file; one that is there but cannot be read is recorded. */
  Optional<SourceFile> textOf(String name, FileTree tree) {
    Optional<SourceFile> text = tree.read(name);
    if (text.isEmpty() && tree.isFile(name)) {
      skip(SourceFile.startOf(tree.pathOf(name).orElseThrow()));
    }
    return text;
  }

  void skip(Position place) {
    add(Gap.skippedFile(place));
  }

  void giveUp(Position place) {
    add(
        new Gap(
            Reason.TOO_COMPLEX,
            PortablePaths.name(place.file().path()),
            place,
            "set cmakeBuildDirectory, or name the file in excludes"));
  }

  private void add(Gap gap) {
    Path file = requireNonNull(gap.place()).file().path();
    boolean isNew =
        unread.stream()
            .noneMatch(
                other ->
                    requireNonNull(other.place()).file().path().equals(file)
                        || (budget.isSpent() && other.reason() == gap.reason()));
    if (isNew) {
      unread.add(gap);
    }
  }
}
