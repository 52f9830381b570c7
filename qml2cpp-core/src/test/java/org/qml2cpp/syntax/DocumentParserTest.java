package org.qml2cpp.syntax;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.qml2cpp.diagnostic.Diagnostic;
import org.qml2cpp.diagnostic.Diagnostics;
import org.qml2cpp.diagnostic.SourceFile;

class DocumentParserTest {
  private static List<Diagnostic> problems(String text) {
    Diagnostics diagnostics = new Diagnostics();
    DocumentParser.parse(new SourceFile(Path.of("A.qml"), text), diagnostics);
    return diagnostics.sorted();
  }

  private static QmlObject root(String members) {
    return DocumentParser.parse(
            new SourceFile(Path.of("A.qml"), "Item {" + members + "}"), new Diagnostics())
        .orElseThrow()
        .root();
  }

  static Stream<String> validFiles() {
    return """
        #!/usr/bin/env qml~import QtQuick 2.15~Item {}
        import QtQuick; import A.B 6 as C; import "dir" 1.0; import 'x.js' as X~Item {}
        pragma Singleton~pragma ComponentBehavior: Bound~pragma ValueTypeBehavior: Copy, "x"~Item {}
        @A { b: 1 } @C.D {}~T.Item~{~@E {} x: 1; @F {} Item {} y: [@G {} Item {}, Item {}] }
        Item { required default property Item a; readonly final property int b: 1; override virtual property list<T.Item> c }
        Item { readonly property~string a: "x"~default required property~T.Item b~required property~list<Item>~c~readonly~property int~d: 1 }
        Item { required property~property int a~required property~b: 1~required property~Item { } }
        Item { required model; component Row: T.Item { } enum E { A = -1, B = 0x10, C, } }
        Item { signal a; signal b(); signal c(int x, var y); signal d(x: list<int>, y: T.Item) }
        Item { function f(a: int, b: list<string> = [], ...c): void {} function* g() { yield 1; yield* h(); yield } }
        Item { Behavior on font.pixelSize { } font { bold: true } Keys.onPressed: {} anchors.left: parent.left }
        Item { property int property; property int signal: readonly; property var on; property int component; property int required }
        Item { property: 1; signal: 2; on: 3; component: 4; required: 5; readonly: 6; get: set; from: of; a.default: as }
        Item { a: { "k": 1, "l": 2 }~b: { k: 1 }~c: ({ k: 1, get x() { return 1 }, [y]: 2, z, if: 3, *g() {} }) }
        Item { a: if (b) c; else d~e: switch (f) { case 1: default: }~g: try {} catch (e) {} finally {}~h: ; }
        Item { a: "two~lines" + 'it\\'s' }
        Item { property Item a: Item {}; property list<Item> b: [Item {}]~c:~Item~{~} }
        Item { a: b~.c~(d)~e: f~g: h++~i: j }
        Item { function f() { a~++b~return~c~do x(); while (y) z(); l: for (;;) { continue l; break~} } }
        Item { a: b / c / d; e: /[/]\\/(x)/gi.test(f); g: (h) / 2; function i() { if (j) /k/.test(l); m++ / 2; {} /n/ } }
        Item { a: `x${`y${{ k: 1 }.k}`}$ $$ \\${} ${b}`; c: tag`d` }
        Item { a: x => y => ({}); b: (p, { q, r: [s = 1, , t] }, ...u) => { v }; c: () => w ? 1 : 2 }
        Item { function f() { class A extends B.C { constructor() { super(); new.target } static get [x]() {} *y() {}; } let z = class {} } }
        Item { function f() { for (const [k, v] of m) ; for (a in b) ; for (let of of of) ; for (var i = "a" in b ? 1 : 0; ; ) ; [a, b] = [b, ...a]; ({ c = 1 } = d) } }
        Item { a: b?.c?.[0]?.(1) ?? d; e: f ?.5 : 1; g: (h as T.Item).x; i: j as list<int>; k: l ||= 2 ** -1 >>> 0 }
        Item { a: 1_000.5e-3 + 0b1_0 + 0o7 + .5 + 5. + 010; größe: 名前 + \\u0061 + $_; /* * / ** **/ }
        Item { function f() { new A().b = 1; new a.B(1)[2].c++; new new A()().b += 1 } }
        Item { function f() { let~a = 1; var let = 2; let = 3; with (x) y; throw new Error; debugger } }
        """
        .lines()
        .map(line -> line.replace('~', '\n'));
  }

  @ParameterizedTest
  @MethodSource("validFiles")
  void acceptsTheLanguage(String text) {
    assertThat(problems(text)).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '§',
      textBlock =
          """
      Item { width 3 }                       | 1:14 expected ':' or '{' but found '3'
      Item { a: 1 b: 2 }                     | 1:13 expected ';' or a new line but found 'b'
      Item { a: 1 + }                        | 1:15 expected a value but found '}'
      Item {~  Item {~}                      | 1:6 this '{' is never closed
      Item {} }                              | 1:9 expected the end of the file but found '}'
      Item { a: "x~b: "y" }                  | 1:11 this string is never closed
      Item { a: `x${1} }                     | 1:16 this template string is never closed
      Item { /* }                            | 1:8 this comment is never closed
      Item { a: /x~}                         | 1:11 this regular expression is never closed
      Item { a: 1 # 2 }                      | 1:13 unexpected character '#'
      Item { a: b → c }                      | 1:13 unexpected character U+2192
      Item { a: "\\u12" }                    | 1:12 this escape sequence is malformed
      Item { a: "\\20" }                     | 1:12 QML has no octal escape sequences
      Item { property int }                  | 1:21 expected a name but found '}'
      Item { property alias a: b + 1 }       | 1:23 an alias needs a target of the form id, id.property or id.property.property
      Item { readonly readonly property int a } | 1:17 'readonly' is given twice
      Item { a: { 1 = 2 } }                  | 1:15 what stands before '=' cannot be assigned to
      Item { a: { for (b~c~) ; } }           | 2:1 expected ';' but found 'c'
      import A 1e3~Item {}                   | 1:10 expected a version such as 2.15
      // nothing                             | 1:1 the file holds no QML object
      """)
  void saysWhatIsWrongAndWhere(String text, String expected) {
    assertThat(problems(text.replace('~', '\n')))
        .singleElement()
        .extracting(found -> found.line() + ":" + found.column() + " " + found.message())
        .isEqualTo(expected);
  }

  @Test
  void anErrorShowsItsLineACaretAndTheFix() {
    assertThat(problems("Item {\n\tsize: { w: 1, h: 2 }\n}").get(0).format())
        .isEqualTo(
            """
        A.qml:2:17: error: expected ';' or a new line but found ':' [syntax]
        \tsize: { w: 1, h: 2 }
        \t               ^
        fix: if this is an object literal, put it in parentheses: ({ key: value })""");
  }

  @Test
  void aGroupReadsAsDottedBindings() {
    assertThat(root("font { bold: true; a { b: 1 } } Text {}").members())
        .extracting(Member::name)
        .containsExactly("font.bold", "font.a.b", "");
  }

  @Test
  void aBraceStartsAnObjectLiteralOnlyBeforeAQuotedKey() {
    assertThat(root("a: { 'k': 1 }").script("a")).isInstanceOf(Script.ObjectLiteral.class);
    assertThat(root("a: { k: 1 }").script("a")).isInstanceOf(Script.Block.class);
  }

  @Test
  void escapesAreResolved() {
    assertThat(root("a: '\\x41\\u0042\\u{1F600}\\n\\q\\\n\\0'").string("a")).isEqualTo("AB😀\nq\0");
  }
}
