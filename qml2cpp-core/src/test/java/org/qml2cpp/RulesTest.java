package org.qml2cpp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.qml2cpp.diagnostic.Code;
import org.qml2cpp.rules.Explanation;
import org.qml2cpp.rules.Rules;

/** Each rule's own examples, and the parameters that choose what fails. */
class RulesTest extends ProjectTest {
  private static final Path FOLDERS = Path.of("src/main/resources/org/qml2cpp/rules");

  static Stream<String> codes() {
    return Rules.ALL.stream().map(rule -> rule.code().tag());
  }

  /**
   * Those that "explain" shows, and those for the further things that a rule finds, as in
   * "read-only.qml".
   */
  static Stream<Path> examples() throws IOException {
    try (Stream<Path> further = Files.list(Path.of("src/test/resources/org/qml2cpp/rules"))) {
      return Stream.concat(codes().map(FOLDERS::resolve), further.sorted()).toList().stream();
    }
  }

  private Result lint(String code, String side) {
    return lint(FOLDERS.resolve(code), side);
  }

  /** Takes "wrong" or "right". tools/rule-examples runs the same files in the engines. */
  private Result lint(Path folder, String side) {
    Map<String, String> files = TestProject.snapshot(folder);
    Map<String, String> names =
        Map.of(side + ".qml", "Main.qml", side + ".cpp", "main.cpp", side + ".qrc", "app.qrc");
    files.forEach(
        (name, text) -> {
          if (names.containsKey(name) || !name.matches("(wrong|right|about|outcome)\\..*")) {
            project.file("src/main/qml/" + names.getOrDefault(name, name), text);
          }
        });
    if (files.containsKey("Store.qml")) {
      project.request().module("App");
    }
    if (!files.get("outcome.tsv").contains("6.12")) {
      project.request().qtVersion("5.15");
    }
    return Qml2Cpp.lint(project.request().build());
  }

  private static List<String> codesOf(Result result) {
    return Stream.concat(result.messages().stream(), result.notes().stream())
        .map(Result.Message::code)
        .distinct()
        .toList();
  }

  @ParameterizedTest
  @MethodSource("examples")
  void theWrongExampleGivesItsCodeAndTheRightOneNothing(Path folder) {
    String code = folder.getFileName().toString().split("\\.", -1)[0];
    assertThat(codesOf(lint(folder, "wrong"))).containsExactly(code);
    assertThat(codesOf(lint(folder, "right"))).isEmpty();
    assertThat(Qml2Cpp.explain(code)).startsWith(code).contains("Wrong:", "Right:", "On Qt ");
  }

  @Test
  void everyFolderHasARuleAndTheManualIsMadeFromThem() throws IOException {
    assertThat(
            TestProject.snapshot(FOLDERS).keySet().stream()
                .filter(path -> path.contains("/"))
                .map(path -> path.split("/", -1)[0]))
        .hasSameElementsAs(codes().toList());
    Path page = Path.of("../docs/rules.md");
    if (System.getProperty("golden.update") != null) {
      Files.writeString(page, Explanation.page());
    }
    assertThat(page).as("-Dgolden.update rewrites it").hasContent(Explanation.page());
  }

  @Test
  void everyCodeIsExplained() {
    assertThat(Code.tags()).allMatch(tag -> Qml2Cpp.explain(tag).lines().count() > 3);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Qml2Cpp.explain("no-notfy"))
        .withMessageContaining("did you mean 'no-notify'?");
  }

  @ParameterizedTest
  @CsvSource({
    "no-notify, error, 1 error, false",
    "no-notify, note, 1 note, true",
    "unknown-member, warning, 1 warning, true",
    "unknown-member, off, 1 checked, true"
  })
  void theParameterRulesSetsALevel(String code, String level, String said, boolean passes) {
    project.request().rules(Map.of(code, level));
    Result result = lint(code, "wrong");
    assertThat(result.summary()).contains(said);
    assertThat(result.isSuccessful()).isEqualTo(passes);
  }

  @ParameterizedTest
  @CsvSource({
    "syntax, off, stops generation",
    "no-notfy, off, is no code",
    "no-notify, loud, and not error"
  })
  void aWrongEntryInRulesIsRefused(String code, String level, String problem) {
    project.request().rules(Map.of(code, level));
    assertThat(lint("no-notify", "right").messages())
        .singleElement()
        .asString()
        .contains(problem, "[bad-configuration]");
  }

  @Test
  void generateLintsOnRequestAndTakesTheBaseline() {
    lint("unknown-member", "wrong");
    project.request().module("App");
    assertThat(project.problems()).isEmpty();
    project.request().lint(true);
    assertThat(project.problems())
        .singleElement()
        .asString()
        .contains("Player has no member 'volum'");
    project.request().baseline(Path.of("accepted.txt")).updateBaseline(true);
    assertThat(Qml2Cpp.lint(project.request().build()).isSuccessful()).isTrue();
    assertThat(project.problems()).isEmpty();
    assertThat(project.file("accepted.txt", "").problems()).hasSize(1);
  }

  @Test
  void aLevelAndACommentApplyToWhatGenerateSaysOfAWrapperToo() {
    project.qml("Share.qml", "Item { }").request().rules(Map.of("platform-name", "error"));
    assertThat(project.problems()).singleElement().asString().contains("error: share.h hides");
    assertThat(project.problems()).as("from the cache").hasSize(1);
    assertThat(project.qml("Share.qml", "Item { } // qml2cpp disable platform-name").problems())
        .isEmpty();
  }
}
