package org.qml2cpp.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.qml2cpp.ProjectTest;

/** The verdicts are those of Qt 5.15, 6.4 and 6.8, which agree on each. */
class DeclarationsTest extends ProjectTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "property int Level",
        "property alias Big: it.x; Item { id: it }",
        "signal Done()",
        "function Go() {}",
        "property int level; signal levelChanged()",
        "property int level; function levelChanged() {}",
        "signal destroyed()",
        "required property int page: 1",
        "readonly property int page",
        "Item { id: a } Item { Item { id: a } }",
        "Item { id: Big }",
        "Item { id: print }",
        "property alias a: nope.x",
        "signal go(); function go() {}",
        "property int print",
        "signal escape()",
        "function print() {}",
        "default property int a; default property int b",
        "enum e { A }",
        "enum E { a }",
        "Item { property int Inner }"
      })
  void whatEveryQtRefusesIsAnError(String body) {
    assertThat(project.qml("Page.qml", "Item { " + body + " }").problems())
        .filteredOn(problem -> problem.contains("error:"))
        .singleElement()
        .asString()
        .startsWith("Page.qml:2:")
        .endsWith("[refused-declaration]");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "property int go; function go() {}",
        "signal widthChanged()",
        "property int _A",
        "readonly property Item a: Item { }",
        "required property int page; page: 1",
        "Item { id: a } Component { Item { id: a } } Repeater { Item { id: a } }"
      })
  void whatQtLoadsIsNot(String body) {
    assertThat(project.qml("Page.qml", "Item { " + body + " }").problems()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "property alias level: bar.x; property int level: 2",
        "property int level: 2; property alias level: bar.x"
      })
  void anAliasWinsOverAPropertyOfItsName(String body) {
    assertThat(page("properties", "Item { " + body + "; Item { id: bar } }"))
        .containsExactly("double level");
    assertThat(project.problems()).singleElement().asString().endsWith("[hidden-property]");
  }
}
