package org.qml2cpp.syntax;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * Finds the literals in a file that only decide how it looks: {@code 8} in {@code width:
 * parent.width - 8}, and the strings in {@code color: "red"} and {@code text: qsTr("Open")}.
 * Analysis asks what {@linkplain #categoryOf category} they are of, and no more.
 */
final class VisualLiterals {
  private static final Pattern TEXT_PROPERTY =
      Pattern.compile("(.*[.])?(text|title|color|\\w+(Text|Color))");
  private static final Set<String> TRANSLATORS = Set.of("qsTr", "qsTrId", "qsTranslate");
  private static final Set<String> CALCULATORS = Set.of("Math", "Qt");

  /** Strings that may mean a number, a keyword or a file, or hide one behind an escape. */
  static final Pattern MEANINGFUL_STRING =
      Pattern.compile("(?s)[-\\d]*|false|null|this|.*([\\\\\n]|[.]\\w).*");

  private static final Pattern ENUM_KEY = Pattern.compile("[A-Z]\\w*");

  /** From this length on, a whole number may not fit an int. */
  static final int LONG_NUMBER = 10;

  private final Set<Integer> offsets = new HashSet<>();

  /** Those of them that are translated, and so never name the key of an enum. */
  private final Set<Integer> translated = new HashSet<>();

  VisualLiterals(Document document) {
    search(document.root());
  }

  /** Whether a token of this file is such a literal, and means to analysis what another did. */
  boolean mayReplace(QmlToken token, QmlToken old) {
    boolean mayBeKey = !translated.contains(token.getStartIndex());
    return offsets.contains(token.getStartIndex())
        && categoryOf(token, mayBeKey).equals(categoryOf(old, mayBeKey));
  }

  /** Two literals of one category convert to the same types. Zero and one convert to bool. */
  private static String categoryOf(QmlToken token, boolean mayBeKey) {
    String text = token.getText();
    if (token.getType() == QmlLexer.NUMBER) {
      if (text.equals("0") || text.equals("1") || text.length() >= LONG_NUMBER) {
        return text;
      }
      return Literals.isInteger(text) ? "integer" : "real";
    } else if (token.getType() != QmlLexer.STRING) {
      return text;
    }
    String inside = text.substring(1, text.length() - 1);
    if (MEANINGFUL_STRING.matcher(inside).matches()) {
      return text;
    }
    return mayBeKey && ENUM_KEY.matcher(inside).matches() ? "key" : "text";
  }

  private void search(QmlObject object) {
    for (Member member : object.members()) {
      if (member instanceof Member.Binding binding) {
        search(binding.script(), TEXT_PROPERTY.matcher(binding.name()).matches());
      } else if (member instanceof Member.Component component) {
        search(component.root());
      }
    }
    for (QmlObject child : object.children()) {
      search(child);
    }
  }

  private void search(Script script, boolean withStrings) {
    if (script instanceof Script.Literal literal && (withStrings || !literal.isString())) {
      offsets.add(literal.offset());
    } else if (script instanceof Script.Conditional choice) {
      search(choice.then(), withStrings);
      search(choice.otherwise(), withStrings);
    } else if (script instanceof Script.Operation operation
        && !operation.operators().contains("in")) {
      for (Script operand : operation.operands()) {
        search(operand, false);
      }
    } else if (script instanceof Script.Chain chain && chain.head() instanceof Script.Name head) {
      searchArguments(head.text(), chain.steps());
    }
  }

  private void searchArguments(String head, List<Script.Step> steps) {
    boolean translates = TRANSLATORS.contains(head);
    int index = translates ? 0 : 1;
    if ((translates || CALCULATORS.contains(head))
        && index < steps.size()
        && steps.get(index) instanceof Script.Call call) {
      for (Script argument : call.arguments()) {
        search(argument, translates);
        if (translates && argument instanceof Script.Literal literal) {
          translated.add(literal.offset());
        }
      }
    }
  }
}
