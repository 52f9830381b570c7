package org.qml2cpp.cpp;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.qml2cpp.ProjectTest;
import org.qml2cpp.Result;
import org.qml2cpp.TestProject;

class NamesTest extends ProjectTest {
  @ParameterizedTest
  @CsvSource({
    "pages/Login.qml, pages, Login, pages/login.h",
    "list-page.qml, '', ListPage, listPage.h",
    "Form.ui.qml, '', FormUi, formUi.h",
    "main.qml, '', MainQml, mainQml.h",
    "Time.qml, '', TimeQml, timeQml.h",
    "String.qml, '', StringQml, stringQml.h",
    "Features.qml, '', FeaturesQml, featuresQml.h",
    "Signal.qml, '', SignalQml, signalQml.h",
    "QObject.qml, '', QObjectQml, qObjectQml.h",
    "QRCode.qml, '', QRCode, qRCode.h",
    "3d.qml, '', Qml3d, qml3d.h",
    "private/system/A.qml, private_::system, A, private/system/a.h",
    "system/A.qml, system_, A, system/a.h",
    "a;b/Été.qml, aB, Ete, a_b/ete.h"
  })
  void aFileNameBecomesAClass(String file, String namespace, String name, String header) {
    assertThat(project.qml(file, "Item {}").model(file, "class"))
        .containsExactly(namespace, name, header);
  }

  @Test
  void theNamespaceParametersApply() {
    project.qml("pages/A.qml", "Item {}").request().namespace("acme::ui");
    assertThat(project.model("pages/A.qml", "class")).startsWith("acme::ui::pages");
    project.request().directoryNamespaces(false);
    assertThat(project.model("pages/A.qml", "class")).containsExactly("acme::ui", "A", "pages/a.h");
  }

  @Test
  void aDirectoryGivesWayToAClassOfItsName() {
    assertThat(
            project
                .qml("Login.qml", "Item {}")
                .qml("Login/Part.qml", "Item {}")
                .model("Login/Part.qml", "class"))
        .startsWith("Login_");
  }

  @Test
  void whichNameGetsTheUnderscoreDoesNotDependOnTheOrder() {
    assertThat(
            page(
                "properties",
                "Item { property int auto; property bool auto_; property int min; property int thread }"))
        .containsExactly("int auto__", "bool auto_", "int min_", "int thread_");
    assertThat(page("properties", "Item { property bool auto_; property int auto }"))
        .containsExactly("bool auto_", "int auto__");
  }

  @Test
  void twoKindsOfMemberNeverShareAName() {
    String qml =
        "Item { property int title; function setTitle() {} x: c_title + c__title; Item { objectName: 'title' } }";
    assertThat(
            Stream.of("functions", "contextValues", "objects")
                .flatMap(section -> page(section, qml).stream()))
        .containsExactly(
            "QVariant setTitle_()", "QVariant title__", "QVariant title_", "QQuickItem* title___");
  }

  @Test
  void outputsThatDifferOnlyInCaseAreAnError() {
    project.qml("TabView.qml", "Item {}").qml("Tabview.qml", "Item {}").qml("Fine.qml", "Item {}");
    assertThat(project.problems())
        .hasSize(2)
        .first()
        .asString()
        .isEqualTo(
            "TabView.qml:1:1: error: this file and Tabview.qml both need the file tabviewGenerated.h, if letter case is ignored [name-collision]");
    assertThat(TestProject.snapshot(project.scaffold(""))).containsOnlyKeys("fine.h", "fine.cpp");
  }

  @Test
  void twoFilesThatGiveTheSameOutputAreAnErrorEvenIfTheyAreAlike() {
    project.qml("list-page.qml", "Item {}").qml("ListPage.qml", "Item {}");
    assertThat(project.generate().messages())
        .extracting(Result.Message::code)
        .containsExactly("name-collision", "name-collision");
  }

  @Test
  void aModelMayNotTakeAnotherFilesName() {
    project.qml("Login.qml", "ListView { model: c_a }").qml("LoginModel.qml", "ListModel {}");
    assertThat(project.problems())
        .hasSize(2)
        .allMatch(line -> line.contains("both need the file loginModelGenerated.h"));
  }

  @Test
  void oneClassNameInTwoDirectoriesNeedsNamespaces() {
    project
        .qml("a/Card.qml", "Item {}")
        .qml("b/Card.qml", "Item {}")
        .request()
        .directoryNamespaces(false);
    assertThat(project.problems())
        .hasSize(2)
        .allMatch(line -> line.contains("both need the class CardGenerated"));
  }

  @Test
  void textStaysTextInEveryLanguage() {
    Text text = new Text("a\"\\??/*/\n$;<&é");
    assertThat(text.literal()).isEqualTo("\"a\\\"\\\\\\?\\?/*/\\012$;<&\\303\\251\"");
    assertThat(text.comment()).isEqualTo("a\"___/_/_$;<&é");
    assertThat(text.cmake()).isEqualTo("a\\\"\\\\??/*/\\n\\$\\;<&é");
    assertThat(text.xml()).isEqualTo("a&quot;\\??/*/\n$;&lt;&amp;é");
  }
}
