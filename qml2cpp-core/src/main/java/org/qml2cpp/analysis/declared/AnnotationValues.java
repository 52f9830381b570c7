package org.qml2cpp.analysis.declared;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.qml2cpp.io.SourceReader;
import org.qml2cpp.syntax.Script;

/** Says which values each key of an annotation takes. */
final class AnnotationValues {
  private static final Set<String> SWITCHES =
      Set.of("ignore", "shared", "creatable", "editable", "computed", "constant");
  private static final String IDENTIFIER = "[A-Za-z_][A-Za-z0-9_]*";

  private AnnotationValues() {}

  /** What the value of a key should have been, unless it is that. */
  static Optional<String> expectation(Annotation annotation, String key, Script value) {
    if (SWITCHES.contains(key)) {
      return unless(
          value instanceof Script.Literal literal && literal.kind() == Script.Literal.Kind.BOOLEAN,
          "true or false");
    }
    List<String> strings = annotation.strings(key);
    boolean isList =
        value instanceof Script.ArrayLiteral array && array.elements().size() == strings.size();
    if (key.equals("columns")) {
      return unless(isList && !strings.isEmpty(), "a list of role names in quotes");
    } else if (key.equals("include") && value instanceof Script.ArrayLiteral) {
      return unless(
          isList && strings.stream().allMatch(AnnotationValues::isHeader),
          "a list of headers in quotes");
    }
    String text = annotation.string(key);
    return text.isEmpty() || SourceReader.firstUndecodable(text) >= 0
        ? Optional.of("a string that is not empty, in the configured encoding")
        : ofText(annotation.kind, key, text);
  }

  private static Optional<String> ofText(Annotation.Kind kind, String key, String text) {
    boolean namesCpp = kind == Annotation.Kind.CPP || kind == Annotation.Kind.MODEL;
    return switch (key) {
      case "name" -> unless(!namesCpp || text.matches(IDENTIFIER), "a C++ identifier");
      case "className" -> unless(text.matches(IDENTIFIER), "a C++ identifier");
      case "flags" ->
          unless(text.matches("[A-Z][A-Za-z0-9_]*"), "a name that starts in upper case");
      case "base" ->
          unless(text.matches(IDENTIFIER + "(::" + IDENTIFIER + ")*+"), "the name of a C++ class");
      case "kind" ->
          kind == Annotation.Kind.TYPE
              ? unless(
                  text.matches("list|table|tree|value"),
                  "\"list\", \"table\", \"tree\" or \"value\"")
              : unless(text.matches("list|table|tree"), "\"list\", \"table\" or \"tree\"");
      case "cppType" -> unless(isCppType(text), "the name of a C++ type");
      case "include" -> unless(isHeader(text), "a header such as \"store.h\" or \"<QUuid>\"");
      default -> Optional.empty();
    };
  }

  private static Optional<String> unless(boolean isRight, String expected) {
    return isRight ? Optional.empty() : Optional.of(expected);
  }

  private static boolean isHeader(String text) {
    return text.matches("[\\w./+ -]+|<[\\w./+-]+>") && !text.contains("//");
  }

  static boolean isCppType(String text) {
    int depth = 0;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      depth += c == '<' ? 1 : c == '>' ? -1 : 0;
      if (depth < 0 || (c == ',' && depth == 0)) {
        return false;
      }
    }
    return depth == 0 && text.matches("[A-Za-z_:][\\w:<>,* ]*");
  }
}
