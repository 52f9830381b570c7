package org.qml2cpp.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LintCachesTest {
  @TempDir Path home;

  @Test
  void theDirectoryIsThatOfTheLaunchers() {
    assertThat(LintCaches.userDirectory(Map.of("XDG_CACHE_HOME", "/x", "HOME", "/h")))
        .contains(Path.of("/x"));
    assertThat(LintCaches.userDirectory(Map.of("XDG_CACHE_HOME", "here", "HOME", "/h")))
        .contains(Path.of("/h/.cache"));
    assertThat(LintCaches.userDirectory(Map.of())).isEmpty();
  }

  @Test
  void onlyItsOwnerCanReadACache() throws IOException {
    Path cache = LintCaches.directoryFor(Path.of("/app"), home).orElseThrow();
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(cache)))
        .isEqualTo("rwx------");
  }

  @Test
  void thereIsNoCacheWhereNoneCanBeMade() throws IOException {
    assertThat(LintCaches.directoryFor(Path.of("/app"), Files.createFile(home.resolve("file"))))
        .isEmpty();
  }

  @Test
  void theCacheThatWasUsedLeastRecentlyMakesRoom() throws IOException {
    List<Path> caches = new ArrayList<>();
    for (int i = 0; i < LintCaches.MOST_PROJECTS; i++) {
      caches.add(LintCaches.directoryFor(Path.of("/app" + i), home).orElseThrow());
      Files.createFile(caches.get(i).resolve("summaries"));
      Files.setLastModifiedTime(caches.get(i), FileTime.fromMillis(1000L * i));
    }
    LintCaches.directoryFor(Path.of("/app0"), home);
    LintCaches.directoryFor(Path.of("/new"), home);
    assertThat(caches).filteredOn(Files::notExists).containsExactly(caches.get(1));
  }
}
