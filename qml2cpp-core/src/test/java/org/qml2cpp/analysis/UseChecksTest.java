package org.qml2cpp.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.qml2cpp.ProjectTest;
import org.qml2cpp.Result;
import org.qml2cpp.TestProject;

/** Each diagnostic about a use, and that the fix which it names removes it. */
class UseChecksTest extends ProjectTest {
  private static final Pattern FIX =
      Pattern.compile(
          "put ((?:@Cpp\\w+ \\{ [^@]*?\\} )+)on the (?:root of (\\S+\\.qml)|view)|end this line with (// qml2cpp disable [a-z-]+)");

  /** Stands before the view in a test's QML. */
  private static final String VIEW = "/*view*/";

  @BeforeEach
  void addOtherFiles() {
    project
        .qml("Part.qml", "Item { property var given; function go() { given.commit(1) } }")
        .qml("lib.js", "function shown() { return c_debug }")
        .qml("log.js", "function log() { c_log.write('a') }")
        .request()
        .includes(List.of("Page.qml"));
  }

  private Result generate(String qml) {
    return write(qml).generate();
  }

  private Result analyse(String qml) {
    return write(qml).analyse();
  }

  private TestProject write(String qml) {
    String imports =
        "import QtQuick 2.15; import QtQuick.Controls 2.15; import QtCharts 2.3"
            + (qml.contains("Lib.") ? "; import 'lib.js' as Lib" : "")
            + (qml.contains("Log.") ? "; import 'log.js' as Log" : "");
    return project.qml("Page.qml", imports + "\n" + qml);
  }

  private static List<Result.Message> all(Result result) {
    return Stream.concat(result.messages().stream(), result.notes().stream()).toList();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '§',
      textBlock =
          """
      unknown-member  ¦ 'c_s' has no method 'flush'                   ¦ Item { function f(it) { it.flush() } onXChanged: { c_s.open(); f(c_s) } }
      unknown-member  ¦ 'c_s' has no method 'reset'                   ¦ Item { onXChanged: { c_s.open(); x = (visible ? c_s : null).reset(x, "a") } }
      unknown-member  ¦ 'c_s' has no method 'commit'                  ¦ StackView { onXChanged: { c_s.open(); push("Part.qml", { given: c_s }) } }
      unknown-member  ¦ 'store' has no method 'save'                  ¦ Item { required property var store; onXChanged: { store.open(); [store].forEach(it => Qt.callLater(it.save)) } }
      unchecked-use   ¦ may be the receiver here                      ¦ Item { function f(it) { if (it.flush) it.flush() } onXChanged: { c_s.open(); f(c_s) } }
      unchecked-use   ¦ may be the receiver here                      ¦ Item { id: me; function own() {} onXChanged: { c_s.open(); (x ? c_s : me).own() } }
      wrong-arguments ¦ takes int for 'row'                           ¦ ListView { model: c_m; onXChanged: c_m.remove("bob") }
      wrong-arguments ¦ takes int for 'row'                           ¦ ListView { model: c_m; onXChanged: c_m.get(objectName) }
      wrong-arguments ¦ takes int for 'to'                            ¦ ListView { model: c_m; onXChanged: c_m.move(0, { to: 1 }) }
      wrong-arguments ¦ takes list<object> for                        ¦ ListView { model: c_m; onXChanged: c_m.append("cy") }
      wrong-arguments ¦ takes string for 'name'                       ¦ ListView { model: c_m; onXChanged: c_m.setProperty(0, 1, 2) }
      wrong-arguments ¦ takes 1 argument, and not 3                   ¦ ListView { model: c_m; onXChanged: c_m.append("a", "b", "c") }
      wrong-arguments ¦ takes 1 to 2 arguments, and not 0             ¦ ListView { model: c_m; function f(it) { it.remove() } onXChanged: f(c_m) }
      wrong-arguments ¦ takes 0 arguments, and not 1                  ¦ ListView { model: c_m; onXChanged: c_m.clear(true) }
      unchecked-use   ¦ takes 0 to 1 argument, and not 2              ¦ Item { function f(it) { it.save(1, 2) } onXChanged: { c_s.save(1); f(c_s) } }
      unchecked-use   ¦ 'c_s.save' is a property, but is called       ¦ Item { property var action: c_s.save; onXChanged: { c_s.open(); action(1) } }
      unchecked-use   ¦ has 0 parameters, and this handler 1          ¦ Item { onXChanged: { c_s.done.connect(() => {}); [c_s].forEach(it => it.done.connect(code => {})) } }
      unchecked-use   ¦ no 'volume' is generated                      ¦ Item { Binding { target: c_audio; property: "volume"; value: 0.5 } }
      unchecked-use   ¦ no 'search' is generated                      ¦ Item { onXChanged: c_index.search("a") }
      unchecked-use   ¦ no 'push' is generated                        ¦ Item { onXChanged: c_cart.push(1) }
      unchecked-use   ¦ no 'find' is generated                        ¦ Item { x: c_finder.find("x") }
      unchecked-use   ¦ nothing checks that it has 'name'             ¦ Text { text: c_user.name }
      unchecked-use   ¦ 'c_s.settings' is a plain value               ¦ Item { onXChanged: { c_s.open(); c_s.settings.save() } }
      unchecked-use   ¦ 'c_s.find()' is a plain value                 ¦ Item { onXChanged: { c_s.open(); c_s.find(1).save() } }
      unchecked-use   ¦ 'c_s.users' is a plain value                  ¦ ListView { model: c_s.users; onXChanged: c_s.open() }
      unchecked-use   ¦ 'owner' is a plain value                      ¦ /*view*/ ListView { model: c_m; delegate: Text { text: model.owner.name } }
      unchecked-use   ¦ 'c_m' is a plain value, but reaches this view ¦ Item { /*view*/ ListView { id: v } Binding { target: v; property: "model"; value: c_m } }
      unchecked-use   ¦ 'c_m' is a backend, but reaches this view     ¦ Item { /*view*/ ListView { model: [c_m][0] } onXChanged: c_m.open() }
      unchecked-use   ¦ has no method 'open'                          ¦ /*view*/ ListView { model: c_m; delegate: Item { onXChanged: model.open() } }
      unchecked-use   ¦ 'c_s' is used with a computed key             ¦ Item { onXChanged: { c_s.open(); c_s[objectName] = 1 } }
      unchecked-use   ¦ a row of 'c_m' is used with a computed key    ¦ ListView { model: c_m; delegate: Text { text: model[objectName] } }
      unchecked-use   ¦ passed to a function that cannot be followed  ¦ Item { onXChanged: { c_s.open(); elsewhere.take(c_s) } }
      unchecked-use   ¦ goes into Thing, a type that is not known     ¦ import Far 1.0; Item { onXChanged: c_s.open(); Thing { store: c_s } }
      unchecked-use   ¦ passed to a constructor ¦ Item { onXChanged: { c_s.open(); class K { constructor(it) { it.close() } } new K(c_s) } }
      unchecked-use   ¦ 'name' is a role with a text ¦ ListView { model: c_m; delegate: Text { text: name; onXChanged: c_m.remove(name) } }
      computed-url    ¦ this URL is computed                          ¦ Loader { x: c_x; source: objectName + ".qml" }
      computed-url    ¦ this URL is computed ¦ Item { x: c_x; Loader { id: pages } onYChanged: pages.source = objectName }
      computed-url    ¦ made from a text                              ¦ Item { x: c_x; onYChanged: Qt.createQmlObject("Item {}", this) }
      not-provided    ¦ no wrapper provides 'c_debug'                 ¦ Item { visible: Lib.shown() }
      not-provided    ¦ no wrapper provides 'c_log'                   ¦ Item { onXChanged: Log.log() }
      similar-name    ¦ 'adress' is generated beside 'address'        ¦ /*view*/ ListView { model: c_m; delegate: Text { text: model.address + model.adress } }
      similar-name    ¦ 'titel' is generated beside 'title'           ¦ Item { onXChanged: { c_s.open(); print(c_s.titel, c_s.title, c_s.title) } }
      similar-name    ¦ 'cuont' is generated beside 'count'           ¦ ListView { model: c_m; x: c_m.cuont }
      similar-name    ¦ 'c_username' is generated beside 'c_userName' ¦ Item { x: c_userName; y: c_username }
      similar-name    ¦ 'lable' is generated beside 'label'           ¦ /*view*/ ListView { model: c_m; delegate: Item { Item { id: label } visible: lable } }
      doubtful-role   ¦ 'done' is taken as a role                     ¦ /*view*/ ListView { model: c_m; delegate: Item { onXChanged: if (done) done() } }
      doubtful-role   ¦ 'dialog' is taken as a role                   ¦ /*view*/ ListView { model: c_m; delegate: Item { onXChanged: dialog.open() } }
      doubtful-model  ¦ the list's own submit()                       ¦ Item { property var viewModel: c_login; onXChanged: viewModel.submit() }
      doubtful-model  ¦ a mapper reads columns                        ¦ LineSeries { /*view*/ VXYModelMapper { model: c_m } }
      """)
  void aProblemIsReportedAndEachOfItsFixesWorks(String code, String text, String qml) {
    List<Result.Message> found = all(analyse(qml));
    assertThat(found)
        .singleElement()
        .satisfies(
            message ->
                assertThat(message.code() + ": " + message.text())
                    .startsWith(code + ": ")
                    .contains(text));
    Result.Message message = found.get(0);
    List<MatchResult> fixes =
        FIX.matcher(message.toString().substring(message.toString().indexOf("\nfix: ")))
            .results()
            .toList();
    assertThat(fixes).isNotEmpty();
    for (MatchResult fix : fixes) {
      String fixed =
          fix.group(3) != null
              ? qml + " " + fix.group(3)
              : fix.group(2) == null ? qml.replace(VIEW, fix.group(1)) : fix.group(1) + qml;
      assertThat(all(analyse(fixed))).as(fixed).isEmpty();
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '§',
      textBlock =
          """
      ListView { model: c_m; onXChanged: { c_m.remove(currentIndex, 2); c_m.remove("1"); c_m.append([{ a: 1 }]); c_m.remove(...[1]) } }
      ListView { model: c_m; signal hit(string why); onXChanged: hit.connect(c_m.clear) }
      Text { text: c_title.toUpperCase() + c_title.length; onXChanged: c_list.forEach(it => print(it)) }
      ListView { model: c_m; delegate: Text { text: name.trim() + item + items + line1 + line2 + posX + posY + date + model.data } }
      Item { onXChanged: { c_s.getName(); c_s.setName(1); c_s.save(); c_s.saved.connect(print); console.log(c_s) } }
      Loader { x: c_x; source: visible ? "Part.qml" : "" }
      @CppContext { name: "c_s"; cppType: "Store" } Item { onXChanged: c_s.open().close() }
      """)
  void ordinaryQmlGetsNoDiagnostic(String qml) {
    assertThat(all(analyse(qml))).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '§',
      textBlock =
          """
      @CppModel { } ListView { model: c_s.users; onXChanged: c_s.open() }                        ¦ this view's model is a plain value
      @CppRole { name: "gone"; ignore: true } ListView { model: c_m }                            ¦ nothing takes 'gone' for a role
      @CppModel { cppType: "Own" } @CppRole { name: "a" } ListView { model: c_m }                ¦ the roles and shape of Own
      @CppContext { name: "c_a"; type: "int" } @CppContext { name: "c_a"; type: "bool" } Item { x: c_a } ¦ an earlier one in this file
      @CppContext { name: "c_m.count"; type: "real" } ListView { model: c_m; x: c_m.count }      ¦ has its own 'count'
      @CppContext { name: "n"; type: "int" } Item { required property var n }                    ¦ the type of its declaration
      Item { @Cpp { name: "a" } @Cpp { name: "b" } property int n }                              ¦ only the first one
      Item { Item { @Cpp { name: "a" } property int n } }                                        ¦ C++ does not see this object
      """)
  void anAnnotationWithoutAnEffectIsNoted(String qml, String reason) {
    assertThat(analyse(qml).notes())
        .filteredOn(note -> note.code().equals("idle-annotation"))
        .singleElement()
        .satisfies(note -> assertThat(note.text()).contains(reason));
  }

  @Test
  void aMissingMethodIsAnErrorUntilTheSubclassOffersItToQml() {
    String qml = "Item { function f(it) { it.flush() } onXChanged: { c_s.open(); f(c_s) } }";
    String header =
        "class PageS : public PageSGenerated { void open() override { flush(); }\n%s };";
    assertThat(project.messages(generate(qml)))
        .containsExactly(
            """
            Page.qml:2:28: error: 'c_s' has no method 'flush': it reaches this call indirectly, and only a direct call adds one [unknown-member]
            Item { function f(it) { it.flush() } onXChanged: { c_s.open(); f(c_s) } }
                                       ^
            fix: put @CppContext { name: "c_s.flush"; signature: "()" } on the root of Page.qml""");
    for (String offered :
        List.of(
            "Q_INVOKABLE void flush();",
            "public Q_SLOTS:\n void other();\n QString *flush(int a) const;")) {
      assertThat(project.file("src/main/cpp/pageS.h", header.formatted(offered)).problems())
          .as(offered)
          .isEmpty();
    }
    for (String hidden :
        List.of(
            "void flush();",
            "// Q_INVOKABLE void flush();",
            "public slots: void a() { return flush(); }",
            "public slots: void a();\nprivate: void flush();")) {
      assertThat(
              project
                  .file("src/main/cpp/pageS.h", header.formatted(hidden))
                  .generate()
                  .isSuccessful())
          .as(hidden)
          .isFalse();
    }
  }

  @Test
  void aComputedUrlIsNotedOnlyOnceTheProjectHasAContextName() {
    project.qml("lib.js", "").qml("log.js", "var src_log");
    assertThat(generate("Loader { source: objectName + '.qml' }").notes()).isEmpty();
    project.qml("Far.qml", "Item { x: c_far }");
    assertThat(project.generate().notes())
        .extracting(Result.Message::code)
        .containsExactly("not-provided", "computed-url");
  }

  @Test
  void aSubclassThatCannotBeFoundMayHaveTheMethod() {
    project.request().scaffold(false);
    Result result =
        generate("Item { function f(it) { it.flush() } onXChanged: { c_s.open(); f(c_s) } }");
    assertThat(result.isSuccessful()).isTrue();
    assertThat(result.notes())
        .singleElement()
        .satisfies(
            note ->
                assertThat(note.text())
                    .endsWith("your subclass may have its own, but is not in scaffoldDirectory"));
  }

  @Test
  void aSignatureMakesABuiltInMethodTheUsers() {
    assertThat(
            page(
                "models",
                "@CppContext { name: 'c_m.remove'; signature: '(name: string)' } ListView { model: c_m; onXChanged: c_m.remove('bob') }"))
        .containsExactly("list PageModel[void remove_(QString name)]");
  }

  @Test
  void aContextNameThatNoWrapperReachesIsNoted() {
    project.qml("Far.qml", "Item { x: c_far }");
    for (int run = 0; run < 2; run++) {
      assertThat(generate("Item { }").notes())
          .extracting(Result.Message::text)
          .containsExactly(
              "no wrapper provides 'c_far', since this file has none and no wrapped file is seen to load it");
    }
    assertThat(generate("Loader { source: 'Far.qml' }").notes()).isEmpty();
  }

  @Test
  void theLastLineCountsEachUseOnce() {
    project.qml("Part.qml", "Text { text: c_title }").request().includes(List.of("*.qml"));
    String qml =
        """
        @CppContext { name: "c_s.save"; signature: "()" }
        ListView { model: c_m; x: c_m.count; onXChanged: { c_s.save(); c_s.user.logOut() } Part { } }""";
    for (int run = 0; run < 2; run++) {
      assertThat(generate(qml).summary())
          .contains("1 note, uses: 2 checked, 2 inferred, 1 unchecked, ");
    }
  }

  @Test
  void onlyFailOnUncheckedMakesANoteFailTheRun() {
    project.request().failOnWarning(true);
    assertThat(generate("Text { text: c_user.name }").isSuccessful()).isTrue();
    project.request().failOnUnchecked(true);
    assertThat(project.problems())
        .containsExactly(
            "Page.qml:2:21: error: 'c_user' is a plain value, so nothing checks that it has 'name' [unchecked-use]");
    assertThat(project.generate().isSuccessful()).isFalse();
  }

  @Test
  void aBoundComponentGetsNoInjectedNames() {
    String bound =
        "pragma ComponentBehavior: Bound\nimport QtQuick\nRepeater { model: c_m; Text { %s } }";
    assertThat(project.qml("Page.qml", bound.formatted("text: name")).problems())
        .containsExactly(
            "Page.qml:3:37: warning: 'name' is undefined here: under 'pragma ComponentBehavior: Bound' a delegate gets no injected names [not-injected]");
    assertThat(
            project
                .qml("Page.qml", bound.formatted("required property string name; text: name"))
                .problems())
        .isEmpty();
  }

  @Test
  void modelDataBesideAnotherRoleIsNotTheRow() {
    String qml = "Repeater { model: c_m; Text { text: modelData.title + model.extra } }";
    assertThat(generate(qml).messages())
        .extracting(Result.Message::text)
        .containsExactly("'modelData' is the value of the only role, 'extra', and not the row");
    assertThat(all(analyse(qml.replace("modelData", "model")))).isEmpty();
  }
}
