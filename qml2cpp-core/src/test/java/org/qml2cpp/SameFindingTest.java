package org.qml2cpp;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;

/** When two findings count as the same, on the console and in a baseline. */
class SameFindingTest extends PlayerProjectTest {
  @Test
  void oneCauseIsOneFindingOnTheConsole() {
    Result result = lint("x: player.volum; y: player.volum; z: player.volum + player.year", null);
    assertThat(result.messages()).hasSize(4);
    assertThat(result.messagesToShow())
        .hasSize(2)
        .first()
        .asString()
        .contains("main.cpp:4: 'player' is set here")
        .endsWith("and in 2 more places");
  }

  @Test
  void theSameNoteAboutTwoWrappersHasTwoCauses() {
    String text = "Item { onXChanged: { c_store.open(); new Map().set(1, c_store) } }";
    assertThat(project.qml("One.qml", text).qml("Two.qml", text).generate().notesToShow())
        .hasSize(2)
        .noneMatch(note -> note.contains("more place"));
  }

  @Test
  void aBaselineSurvivesAChangeOfWording() {
    String line = "Item { id: root; x: player.one + player.volume + palyer.x }";
    project.request().baseline(Path.of("accepted.txt"));
    // As the first release with baselines wrote it.
    project.file(
        "accepted.txt",
        "# Findings that qml2cpp lint accepts. format 1\nMain.qml\tunknown-member\tPlayer has no member 'one'\t"
            + line
            + "\nMain.qml\tunknown-role\tin other words 'palyer'\t"
            + line
            + "\n");
    project.file(
        "mock.cpp",
        "class MockPlayer : public QObject { Q_OBJECT }; void test() { context->setContextProperty(\"player\", new MockPlayer); }");
    qml("Main.qml", line);
    assertThat(lint().summary()).contains("2 in the baseline").doesNotContain("error");
    project.file(
        "player.h",
        "namespace media { class Player : public QObject { Q_OBJECT Q_PROPERTY(int one READ one CONSTANT) }; }");
    assertThat(texts(lint().messages()))
        .containsExactly("MockPlayer or Player has no member 'volume' [unknown-member]");
  }
}
