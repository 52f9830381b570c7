package org.qml2cpp.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.qml2cpp.ProjectTest;
import org.qml2cpp.Result;

class RolesTest extends ProjectTest {
  private String rolesOf(String view) {
    return String.join(
            "; ", page("models", "Item { id: root; property int spacing2\n" + view + "\n}"))
        .replace("list PageModel", "");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '§',
      textBlock =
          """
      delegate: Image { source: model.photo; width: model["size"]; visible: shown }        | [QUrl photo, double size, bool shown]
      delegate: Item { required property int age; required property int index }            | [int age]
      delegate: Text { required property var model; text: model.name }                     | [QString name]
      delegate: Text { text: age; font.pixelSize: age; width: age }                        | [double age]
      delegate: Item { width: both; visible: both; x: part + 1 }                           | [QVariant both, QVariant part]
      delegate: Item { x: index + row + column + model.index + root.x + spacing2 + width + Math.PI + parseInt(qsTr("")) + undefined } | []
      delegate: Item { function f(a) { let b = a; for (const c of b) d(c) } }              | []
      delegate: MouseArea { id: area; onClicked: print(mouse.x, area, pressed, name); Keys.onPressed: event } | [QVariant name]
      delegate: Item { property int own; Item { x: own + other } }                         | [QVariant other]
      delegate: Item { x: ListView.view.model.get(0).first; y: ListView.view.model.count } | [double first]
      section.property: "group"; header: Text { text: notARole }                           | [QVariant group]
      delegate: Text { text: modelData }                                                   | [QString modelData]
      delegate: Column { Repeater { model: tags; Text { text: label } } }                  | [QVariantList tags]
      delegate: Column { Repeater { model: 3; Text { text: label; x: model.own } } }       | [QString label]
      function f() { const r = c_m.get(0); r.a = 1; c_m.setProperty(0, "b", 1); model.append([{ c: 1 }]); c_m.set(0, { "d": 1 }) } | [QVariant a, QVariant b, QVariant c, QVariant d]
      """)
  void aListViewsRoles(String body, String expected) {
    assertThat(rolesOf("ListView { model: c_m; " + body + " }")).isEqualTo(expected);
    assertThat(project.problems()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '§',
      textBlock =
          """
      model: c_m; delegate: Rectangle { topRightRadius: topLeftRadius; Text { text: name } }                | [QString name]
      model: c_m; delegate: FlexboxLayout { rowGap: gap; Text { text: name } }                              | [QString name]
      model: c_m; delegate: DelegateChooser { role: "kind"; DelegateChoice { Text { text: model.title } } } | [QVariant kind, QString title]
      model: SortFilterProxyModel { model: c_m; sorters: RoleSorter { roleName: "age" } filters: [ValueFilter { roleName: "on" }] } delegate: Text { text: name } | [QVariant age, QVariant on, QString name]
      """)
  void theTypesOfNewerQtGiveTheRightRoles(String body, String expected) {
    assertThat(page("models", "import QtQuick; import QtQuick.Layouts; ListView { " + body + " }"))
        .containsExactly("list PageModel" + expected);
    assertThat(project.problems()).isEmpty();
  }

  @Test
  void aModelOfSeveralViewsHasTheUnionInOrderOfFirstUse() {
    assertThat(
            rolesOf(
                "ComboBox { model: c_m; textRole: 'b'; valueRole: 'a' } Repeater { model: c_m; Text { text: c; x: a } }"))
        .isEqualTo("[QVariant b, double a, QString c]");
  }

  @Test
  void severalModelsAreNamedAfterTheirContextNames() {
    assertThat(rolesOf("Repeater { model: c_users } Repeater { model: c_groups }"))
        .isEqualTo("list PageUsersModel[]; list PageGroupsModel[]");
  }

  @Test
  void aModelIsFollowedThroughPropertiesAndComponents() {
    project.qml(
        "Table.qml",
        "Item { id: t; property var rows; property Component cell: Text { text: replaced } ListView { model: t.rows; delegate: t.cell } }");
    assertThat(
            rolesOf(
                "property var held: c_m; Table { rows: root.held; cell: Text { text: given } }"))
        .isEqualTo("[QString given]");
  }

  @Test
  void aRequiredPropertyCanBeTheModel() {
    assertThat(
            page(
                "models",
                "Item { required property var people; Repeater { model: parent.people; Text { text: name } } }"))
        .containsExactly("list PageModel[QString name]");
    assertThat(page("models", "ListView { required model; delegate: Text { text: name } }"))
        .containsExactly("list PageModel[QString name]");
  }

  @Test
  void controlsOneNamesItsRolesInColumns() {
    assertThat(
            page(
                "models",
                "import QtQuick 2.2; import QtQuick.Controls 1.4\nTreeView { model: c_m; TableViewColumn { role: 'title' } itemDelegate: Text { text: styleData.value } }"))
        .containsExactly("tree PageModel[QVariant title]");
  }

  @Test
  void aTreeViewImpliesATreeAndItsStateIsNoRole() {
    assertThat(
            page(
                "models",
                "import QtQuick; import QtQuick.Controls\nTreeView { model: c_m; delegate: TreeViewDelegate { text: model.name; x: depth } }"))
        .containsExactly("tree PageModel[QString name]");
  }

  @Test
  void whatIsUsedBeyondListModelsMembersLandsOnTheModel() {
    assertThat(
            rolesOf(
                "ListView { model: c_m; visible: c_m.ready && c_m.count; onMovementEnded: c_m.reload(1) }"))
        .isEqualTo("[QVariant ready, void reload(int number)]");
  }

  @Test
  void theTwoTrapsOfRequiredPropertiesAreWarnedOf() {
    rolesOf(
        "Repeater { model: c_m; MouseArea { required property int age\nx: index\nonClicked: age = 1 } }");
    assertThat(project.problems())
        .containsExactly(
            "Page.qml:4:4: warning: 'index' is undefined here: a delegate with a required property gets no injected names [not-injected]",
            "Page.qml:5:12: warning: assigning to the required property 'age' does not reach the model [required-assigned]");
  }

  @Test
  void aNameThatAnUnknownTypeMayOwnIsWarnedOfUntilAnAnnotationSettlesIt() {
    assertThat(rolesOf("Repeater { model: c_m; Gauge { x: level } }"))
        .isEqualTo("[QVariant level]");
    assertThat(project.messages(project.generate()))
        .singleElement()
        .asString()
        .contains("[uncertain-role]", "@CppRole { name: \"level\"; ignore: true }");
    assertThat(
            rolesOf(
                "@CppRole { name: 'level'; ignore: true } Repeater { model: c_m; Gauge { x: level } }"))
        .isEqualTo("[]");
    assertThat(project.problems()).isEmpty();
  }

  @Test
  void aTextPropertyOfTheOuterObjectCouldBeARole() {
    assertThat(
            page("models", "ApplicationWindow { Repeater { model: c_m; Text { text: title } } }"))
        .containsExactly("list PageModel[]");
    assertThat(project.generate().messages())
        .extracting(Result.Message::code)
        .containsExactly("uncertain-role");
    assertThat(
            page(
                "models",
                "ApplicationWindow { @CppRole { name: 'title' } Repeater { model: c_m; Text { text: title } } }"))
        .containsExactly("list PageModel[QString title]");
  }
}
