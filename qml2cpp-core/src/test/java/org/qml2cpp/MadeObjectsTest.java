package org.qml2cpp;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

/** Objects that a script or a Loader makes, where one place makes several kinds. */
class MadeObjectsTest extends ReaderProjectTest {
  private static final String TWO_KINDS =
      """
      Component { id: hot; Oven {} }
      Component { id: round; Fan {} }
      function make(kind) { return kind ? hot : round }
      """;

  private void twoKinds(String script) {
    cpp(
        OVEN.replace("Q_OBJECT", "Q_OBJECT QML_ELEMENT")
            + "class Fan : public QObject { Q_OBJECT QML_ELEMENT signals: void changed(int speed); };",
        "");
    qml("", TWO_KINDS + "Component.onCompleted: " + script);
  }

  @Test
  void anInitialPropertyNeedsOnlyOneKindThatHasIt() {
    twoKinds("make(x).createObject(this, {heat: 1})");
    assertThat(lint().messages()).isEmpty();
  }

  @Test
  void anInitialPropertyThatNoKindHasIsOneError() {
    twoKinds("make(x).createObject(this, {haet: 1})");
    assertThat(lint().messages())
        .singleElement()
        .extracting(Result.Message::text)
        .asString()
        .contains("'haet'");
  }

  @Test
  void aHandlerNeedsOnlyOneSenderThatFits() {
    twoKinds("make(x).createObject(this).changed.connect(speed => console.log(speed))");
    assertThat(lint().messages()).isEmpty();
  }

  @Test
  void whatALoaderLoadsSeesTheMembersThatItsUserAdds() {
    cpp(OVEN, "c->setContextProperty(\"oven\", new Oven);");
    project.file("Slot.qml", "import QtQuick 2.15\nLoader {}");
    qml(
        "",
        "Component { id: dial; Item { x: stove.heat + stove.haet } } Slot { property var stove: oven; sourceComponent: dial }");
    assertFinds(TYPO);
  }
}
