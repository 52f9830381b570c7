package org.qml2cpp.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.qml2cpp.ProjectTest;

class AnnotationsTest extends ProjectTest {
  @Test
  void cppRenamesRetypesAndHides() {
    String qml =
        """
        @Cpp { name: "SignIn" } @Other { any: 1 }
        Item {
          @Cpp { name: "user"; type: "list<string>" } property var login
          @Cpp { ignore: true } property int hidden
          @Cpp { cppType: "QUuid"; include: "<QUuid>" } property var key
          @Cpp { name: "avatar" } Image { objectName: "img-1" }
        }""";
    assertThat(page("class", qml)).containsExactly("", "SignIn", "signIn.h");
    assertThat(page("properties", qml)).containsExactly("QStringList user", "QUuid key");
    assertThat(page("objects", qml)).containsExactly("QQuickItem* avatar");
  }

  @Test
  void cppContextTypesValuesAndMembers() {
    String qml =
        """
        @CppContext { name: "c_count"; type: "int" } @CppContext { name: "c_theirs"; ignore: true }
        @CppContext { name: "c_store.save"; signature: "(path: string): bool" } @CppContext { name: "c_store.size"; type: "size" }
        Repeater { model: c_count; onCountChanged: c_store.save(c_store.size, c_theirs) }""";
    assertThat(page("contextValues", qml)).containsExactly("int count");
    assertThat(page("backends", qml.replace(", c_theirs)", ") + c_theirs")))
        .containsExactly("PageStore[QSizeF size, bool save(QString path)]");
  }

  @Test
  void cppModelAndCppRoleShapeAModel() {
    assertThat(
            page(
                "models",
                """
        Item {
          @CppModel { name: "People"; kind: "table"; columns: ["name", "age"]; key: "name" }
          @CppRole { name: "age"; type: "int" }
          TableView { model: c_people; delegate: Text { text: display } }
        }"""))
        .containsExactly("table People[int age, QVariant name]");
  }

  @Test
  void aComponentsNamedModelIsOneClassForAllItsUsers() {
    project
        .qml(
            "parts/List.qml",
            "@CppModel { name: 'People' } ListView { delegate: Text { text: name } }")
        .qml("A.qml", "import 'parts'\nList { model: c_a }")
        .qml("B.qml", "import 'parts'\nList { model: c_b }");
    assertThat(project.problems()).isEmpty();
    assertThat(project.output("bGenerated.h")).content().contains("::parts::People m_people;");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '§',
      textBlock =
          """
      @Cpp { nmae: "A" } Item {}                                   | @Cpp has no key 'nmae'
      @CppModle {} Item {}                                         | there is no annotation @CppModle
      @Cpp { name: "a b" } Item {}                                 | @Cpp needs a C++ identifier for 'name'
      @Cpp { ignore: "yes" } Item {}                               | @Cpp needs true or false for 'ignore'
      @Cpp { type: "int" } Item {}                                 | @Cpp cannot have 'type' on the root
      Item { @Cpp { name: "a" } Item {} }                          | @Cpp has nothing to apply to here
      Item { @Cpp { type: "integer" } property var a }             | @Cpp has the unknown type integer
      Item { @Cpp { cppType: "int; system()" } property var a }    | @Cpp needs the name of a C++ type for 'cppType'
      @CppContext { name: "c_typo"; ignore: true } Item { x: c_a } | @CppContext names 'c_typo', which the QML does not use
      @CppContext { name: "c_a.f"; signature: "(" } Item { x: c_a.f() } | @CppContext has a signature that does not parse
      Item { @CppRole { name: "a" } ListView { model: 3 } }        | @CppRole is not on a view whose model comes from C++
      @CppModel { kind: "grid" } ListView { model: c_a }           | @CppModel needs "list", "table" or "tree" for 'kind'
      @CppModel { key: "id" } ListView { model: c_a }              | @CppModel has 'id' in 'key', which is no role of the model
      @CppModel { shared: true } ListView { model: c_a }           | @CppModel needs a name
      """)
  void aMistakeIsAnError(String qml, String message) {
    assertThat(project.qml("A.qml", qml).generate().messages())
        .extracting(found -> found.code() + ": " + found.text())
        .containsExactly("bad-annotation: " + message);
  }
}
