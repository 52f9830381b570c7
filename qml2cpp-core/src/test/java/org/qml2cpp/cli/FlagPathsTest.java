package org.qml2cpp.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FlagPathsTest {
  @TempDir Path working;

  @ParameterizedTest
  @CsvSource({
    "src, app/src",
    "app/src, app/src",
    "old.txt, old.txt",
    "new.txt, app/new.txt",
    "out/new.txt, out/new.txt"
  })
  void anInputIsTheProjectsUnlessOnlyTheWorkingDirectoryHasIt(String flag, String meant)
      throws IOException {
    assertThat(paths().input(Path.of(flag))).isEqualTo(working.resolve(meant));
  }

  @ParameterizedTest
  @CsvSource({
    "lint.json, lint.json",
    "out/lint.json, out/lint.json",
    "target/lint.json, app/target/lint.json"
  })
  void aReportStaysInTheWorkingDirectoryUnlessItsFolderIsTheProjects(String flag, String meant)
      throws IOException {
    assertThat(paths().report(Path.of(flag))).isEqualTo(working.resolve(meant));
  }

  private FlagPaths paths() throws IOException {
    for (String folder : List.of("src", "out", "app/src", "app/target")) {
      Files.createDirectories(working.resolve(folder));
    }
    Files.createFile(working.resolve("old.txt"));
    return new FlagPaths(working, working.resolve("app"));
  }
}
