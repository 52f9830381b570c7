package org.qml2cpp.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.qml2cpp.ProjectTest;
import org.qml2cpp.Result;

class MembersTest extends ProjectTest {
  @Test
  void signalsFunctionsAndEnumsKeepTheirSignatures() {
    String qml =
        "Item { signal a(int code, why: string); signal b\nfunction c(n: int, any): real {} function d([x], { y }): void {} function e() {} enum Mode { Idle, Busy = 5, Done } }";
    assertThat(page("signals", qml)).containsExactly("a(int code, QString why)", "b()");
    assertThat(page("functions", qml))
        .containsExactly(
            "double c(int n, QVariant any)",
            "void d(QVariant argument1, QVariant argument2)",
            "QVariant e()");
    assertThat(page("enums", qml)).containsExactly("Mode Idle=0 Busy=5 Done=6");
  }

  @Test
  void aBasesMembersComeAlongUnlessTheyAreHidden() {
    project.qml("Base.qml", "Item { property int a; property int b; Item { property int inner } }");
    assertThat(page("properties", "Base { property string b }"))
        .containsExactly("QString b", "int a");
  }

  @Test
  void aRequiredPropertyIsAskedForUnlessItHasAValue() throws IOException {
    project
        .qml("Base.qml", "Item { required property int given; required property int open }")
        .qml("Page.qml", "Base { given: 1; required width }")
        .generate();
    assertThat(Files.readString(project.output("pageGenerated.h")))
        .contains(
            "virtual int initialValueForOpen() = 0;", "virtual double initialValueForWidth() = 0;")
        .doesNotContain("initialValueForGiven");
  }

  @Test
  void aContextNameCountsInAnyScriptAtAnyDepth() {
    project
        .qml("Inner.qml", "Text { text: c_deep }")
        .qml("Middle.qml", "Item { Inner {} Loader { source: 'Lazy.qml' } }")
        .qml("Lazy.qml", "Item { x: c_lazy; Loader { source: 'Middle.qml' } }");
    assertThat(
            page(
                "contextValues",
                "Item { visible: c__shown; function f() { return `${c_inTemplate}` } Middle {} component Spare: Item { z: c_spare } }"))
        .containsExactly(
            "bool shown", "QVariant inTemplate", "double spare", "QString deep", "double lazy");
  }

  @Test
  void aContextNameDoesNotCountInCommentsStringsOrWhereItIsHidden() {
    project.qml("Inner.qml", "Item { x: c_outer }");
    assertThat(
            page(
                "contextValues",
                """
        Item {
          property int c_outer; signal moved(int c_injected)
          // c_comment
          state: "c_string" + parent.c_member + ({ c_key: 1 }) + /c_regex/
          onMoved: c_injected
          function f(c_parameter, { c_part }) { c_hoisted = c_parameter + c_part + c_id; if (x) { var c_hoisted } try {} catch (c_error) { c_error } }
          function g() { { let c_block } return c_block }
          Inner { id: c_id }
        }"""))
        .containsExactly("QVariant block");
  }

  @Test
  void aContextValueTakesTheTypeOfWhatItIsBoundToWhole() {
    String qml =
        """
        Item {
          Image { source: c_a; width: c_b; fillMode: c_b; visible: c_c; height: c_c; x: c_d + 1; opacity: { if (y) return c_e; else 1 } }
          Text { text: c_a; font.pixelSize: c_f } Text { text: c_g; color: x ? c_h : "red"; ToolTip.delay: c_i }
        }""";
    assertThat(page("contextValues", qml))
        .containsExactly(
            "QUrl a",
            "double b",
            "QVariant c",
            "QVariant d",
            "double e",
            "int f",
            "QString g",
            "QColor h",
            "int i");
    project.request().inferTypes(false);
    assertThat(page("contextValues", qml)).allMatch(value -> value.startsWith("QVariant"));
  }

  @Test
  void thePrefixIsConfigurable() {
    project.request().contextPrefix("app");
    assertThat(page("contextValues", "Text { text: app_title + c_other + app }"))
        .containsExactly("QVariant title");
  }

  @Test
  void onlyAnObjectThatExistsAtMostOnceGetsAnAccessor() {
    project.qml("Card.qml", "Item { Item { objectName: 'inCard' } }");
    assertThat(
            page(
                "objects",
                """
        Item {
          objectName: "top"
          Timer { objectName: "a clock" } Card {} Item { objectName: "x" + 1 }
          Loader { sourceComponent: Item { objectName: "loaded" } }
          Repeater { Item { Item { objectName: "repeated" } } }
          ListView { header: Item { objectName: "head" } delegate: row }
          Component { id: row; Item { objectName: "byId" } }
          Component { id: made; Item { objectName: "made" } }
          function f() { made.createObject(null) }
        }"""))
        .containsExactly(
            "QQuickItem* top", "QObject* aClock", "QQuickItem* loaded", "QQuickItem* head");
  }

  @Test
  void declaringSomethingTwiceIsAnError() {
    project.qml(
        "A.qml",
        "Item { property int a; property int a\nenum E { X = 1.5, Y = 0, Y }\nItem { objectName: 'n' } Item { objectName: 'n' } }");
    assertThat(project.problems())
        .containsExactly(
            "A.qml:2:37: error: 'a' is declared twice [duplicate-name]",
            "A.qml:3:10: error: the value of 'X' is not a 32-bit integer [bad-enum]",
            "A.qml:3:26: error: 'Y' is declared twice [duplicate-name]",
            "A.qml:4:45: warning: another object has this objectName, and the accessor returns whichever it finds first [duplicate-object-name]");
  }

  @Test
  void componentsThatMultiplyAreSearchedInBoundedTime() {
    project.qml("L0.qml", "Text { text: c_leaf }").request().includes(List.of("L30.qml"));
    IntStream.rangeClosed(1, 30)
        .forEach(
            level ->
                project.qml(
                    "L" + level + ".qml",
                    "Item { " + ("L" + (level - 1) + " {} ").repeat(3) + "}"));
    Result result = project.generate();
    assertThat(result.messages())
        .extracting(Result.Message::code)
        .containsExactly("scene-too-large");
    assertThat(project.output("l30Generated.h")).content().contains("initialValueForLeaf");
  }
}
