package org.qml2cpp.run;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.qml2cpp.diagnostic.Diagnostic;
import org.qml2cpp.diagnostic.Levels;
import org.qml2cpp.io.Disk;
import org.qml2cpp.output.Baseline;
import org.qml2cpp.types.SourceFiles;

/**
 * Gives the findings of a whole project their levels, and takes out those that a baseline accepts.
 */
final class Acceptance {
  private final Settings settings;
  private final Path root;
  private final SourceFiles files;

  /** Takes the directory that the baseline's paths start from. */
  Acceptance(Settings settings, Path root, SourceFiles files) {
    this.settings = settings;
    this.root = root;
    this.files = files;
  }

  /** What is wrong with the baseline that a run is to read or write. */
  List<String> problems(boolean willWrite) {
    Path file = settings.lint().baseline().orElse(null);
    if (file == null) {
      return willWrite ? List.of("updateBaseline needs the parameter baseline") : List.of();
    } else if (!Files.exists(file)) {
      return willWrite
          ? List.of()
          : List.of("the baseline " + file + " does not exist; updateBaseline writes it");
    }
    return Baseline.isOne(files.decoded(file))
        ? List.of()
        : List.of(file + " is no baseline that this release can read");
  }

  List<Diagnostic> withLevels(List<Diagnostic> found) {
    Levels levels = settings.lint().levels();
    return found.stream()
        .flatMap(
            each ->
                levels
                    .apply(
                        settings.failOnUnchecked() && each.code().isAboutAUse()
                            ? each.asError()
                            : each)
                    .stream())
        .toList();
  }

  Baseline baseline() {
    return new Baseline(root, files::decoded);
  }

  /** The text of the baseline; empty if there is none. */
  String accepted() {
    return settings.lint().baseline().map(Disk::textIfPresent).orElse("");
  }
}
