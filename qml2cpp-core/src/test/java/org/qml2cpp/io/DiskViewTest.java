package org.qml2cpp.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import org.assertj.core.api.ThrowingConsumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.qml2cpp.TestProject;
import org.qml2cpp.io.Observation.Question;

class DiskViewTest {
  @TempDir Path directory;

  private Path file(String name, String text) throws IOException {
    Files.createDirectories(directory.resolve(name).getParent());
    return Files.writeString(directory.resolve(name), text);
  }

  /** What a view notes once the files are old enough to have stamps. */
  private static List<Observation> observe(ThrowingConsumer<DiskView> questions) {
    TestProject.letFilesSettle();
    DiskView disk = new DiskView();
    questions.accept(disk);
    assertThat(disk.observations()).isNotEmpty().allMatch(each -> each.confirm().isPresent());
    return disk.observations();
  }

  private static List<Question> outdatedAmong(List<Observation> observations) {
    return observations.stream()
        .filter(each -> each.confirm().isEmpty())
        .map(Observation::question)
        .toList();
  }

  @Test
  void aFileWithTheSameStampIsNotRead() throws IOException {
    Path file = file("a", "one");
    Stamp stamp = observe(disk -> disk.fingerprintOf(file)).get(0).stamp();
    Observation wrong = new Observation(Question.CONTENT, file, "never", stamp);
    assertThat(wrong.confirm()).contains(wrong);
    assertThat(new DiskView(List.of(wrong)).fingerprintOf(file)).isEqualTo("never");
    assertThat(new DiskView().fingerprintOf(file)).isEqualTo(Fingerprint.of("one"));
  }

  @Test
  void anEditThatKeepsTheSizeAndTheModificationTimeIsNoticed() throws IOException {
    Path file = file("a", "one");
    List<Observation> seen = observe(disk -> disk.read(file, 10));
    FileTime time = Files.getLastModifiedTime(file);
    Files.setLastModifiedTime(file("a", "two"), time);
    assertThat(outdatedAmong(seen)).containsExactly(Question.CONTENT);
    file("a", "one");
    assertThat(outdatedAmong(seen)).isEmpty();
  }

  /** Many of these edits fall in the tick of the clock in which the file was written and read. */
  @Test
  void anEditAtOnceIsNoticed() throws IOException {
    for (int i = 100; i < 400; i++) {
      DiskView disk = new DiskView();
      disk.fingerprintOf(file("a", "x" + i));
      file("a", "y" + i);
      assertThat(outdatedAmong(disk.observations())).containsExactly(Question.CONTENT);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "10004, 10004, 10008, false",
    "10004, 10004, 10100, true",
    "10000, 10000, 11900, false",
    "10000, 10000, 13100, true",
    "5001, 10004, 10008, false",
    "99001, 10004, 20000, false"
  })
  void aStampCountsOnlyATickAfterItsTimes(long modified, long changed, long now, boolean counts) {
    assertThat(new Stamp(1, modified * 1_000_000, changed * 1_000_000, 1).isSettledAt(now))
        .isEqualTo(counts);
  }

  @Test
  void twoFoldersThatChangePlacesAreNoticed() throws IOException {
    Path file = file("a/same", "one");
    file("b/same", "two");
    List<Observation> seen = observe(disk -> disk.fingerprintOf(file));
    Files.move(directory.resolve("a"), directory.resolve("c"));
    Files.move(directory.resolve("b"), directory.resolve("a"));
    assertThat(outdatedAmong(seen)).containsExactly(Question.CONTENT);
  }

  @Test
  void onlyTheNamesThatWereAskedForMatter() throws IOException {
    List<Observation> seen =
        observe(
            disk -> {
              disk.exists(directory.resolve("wanted"));
              disk.exists(directory.resolve("deep/down/wanted"));
            });
    file("other", "");
    file("deep/down/other", "");
    assertThat(outdatedAmong(seen)).isEmpty();
    file("wanted", "");
    file("deep/down/wanted", "");
    assertThat(outdatedAmong(seen)).containsExactly(Question.KINDS, Question.KINDS);
  }

  @Test
  void aLinkWhoseTargetAppearsIsNoticed() throws IOException {
    Path link = file("a/plain", "").resolveSibling("link");
    Files.createSymbolicLink(link, directory.resolve("target"));
    List<Observation> asked = observe(disk -> disk.exists(link));
    List<Observation> listed = observe(disk -> disk.list(link.getParent()));
    file("target", "");
    assertThat(outdatedAmong(asked)).containsExactly(Question.KINDS);
    assertThat(outdatedAmong(listed)).containsExactly(Question.LISTING);
  }

  @Test
  void twoAnswersToOneQuestionMakeARunUnrepeatable() throws IOException {
    DiskView disk = new DiskView();
    disk.exists(directory.resolve("a"));
    assertThat(disk.isConsistent()).isTrue();
    disk.exists(file("a", ""));
    assertThat(disk.isConsistent()).isFalse();
  }
}
