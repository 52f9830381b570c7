package org.qml2cpp.output;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.qml2cpp.ProjectTest;

/** The code to paste when a declaration and the user's class differ. */
class OverridesTest extends ProjectTest {
  private List<String> withClass(String members) {
    project
        .qml("Net.qml", "@CppType { } QtObject { enum State { Idle } }")
        .qml(
            "Job.qml",
            "@CppType { } QtObject { function cancel(reason: string, at: real): int { } }")
        .file(
            "src/main/cpp/job.h", "class Job : public JobGenerated {\npublic:\n" + members + "\n};")
        .request()
        .module("App");
    return project.messages(project.generate());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "int cancel(const QString &reason, double at) override;",
        "int cancel(QString const&, qreal = {}) final { return 0; }",
        "virtual int cancel(const Text &why /* , more */, [[maybe_unused]] Seconds at);",
        "auto cancel(const QString &reason, double at) -> int override;",
        "int cancel(); int cancel(const QString &reason, double at) override = 0;"
      })
  void anOverrideInAnySpellingPasses(String member) {
    assertThat(withClass(member)).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "int cancel(const QString &reason) override { return 0; }",
        "int cancel(const QUrl &reason, double at) override { return 0; }",
        "void cancel(const QString &reason, double at) override { }",
        "int cancel(const QString &reason, double at) const override { return 0; }"
      })
  void aChangedSignatureInTheHeaderGetsTheNewOne(String member) {
    assertThat(withClass(member))
        .singleElement()
        .asString()
        .contains(
            "job.h:3:",
            "Job::cancel() has another signature than its QML now declares [missing-override]")
        .endsWith(
            "fix: change it in the class to\n\n    int cancel(const QString &reason, double at) override\n");
  }

  @Test
  void aChangedSignatureNamesTheFileThatDefinesTheMethod() {
    project.file("src/main/cpp/job.cpp", "Job::Job() { }");
    project.file("src/main/cpp/net/jobControl.cpp", "int Job::cancel(int)\n{ return 0; }");
    assertThat(withClass("int cancel(int) override;"))
        .singleElement()
        .asString()
        .endsWith(
            "and in net/jobControl.cpp to\n\nint Job::cancel(const QString &reason, double at)\n");
  }

  @Test
  void aClassWithoutASourceFileGetsANewMethodInline() {
    assertThat(withClass("int other() { return cancel({}, 1); }"))
        .singleElement()
        .asString()
        .contains("    int cancel(const QString &reason, double at) override\n    {\n")
        .doesNotContain("job.cpp");
  }

  @Test
  void anEnumOfAnotherTypeComesWithItsInclude() {
    withClass("");
    project.qml("Job.qml", "@CppType { } QtObject { function enter(state: Net.State) { } }");
    assertThat(project.messages(project.generate()))
        .singleElement()
        .asString()
        .contains("void enter(Net::State state) override", "#include \"net.h\"");
  }
}
