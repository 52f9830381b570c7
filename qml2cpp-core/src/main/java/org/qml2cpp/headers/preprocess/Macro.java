package org.qml2cpp.headers.preprocess;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.qml2cpp.headers.Node;

/**
 * One definition of a macro.
 *
 * @param parameters null if it takes none
 * @param isVariadic whether the last parameter takes all remaining arguments
 */
record Macro(@Nullable List<String> parameters, boolean isVariadic, List<Node> body) {
  /** Takes the tokens after the name. */
  static Macro of(Node name, List<Node> rest) {
    boolean takesArguments =
        Node.at(rest, 0).is("(") && rest.get(0).offset() == name.offset() + name.text().length();
    int close = takesArguments ? Node.indexOf(rest, ")") : -1;
    List<String> parameters = new ArrayList<>();
    for (int i = 1; i < close; i++) {
      if (rest.get(i).isName()) {
        parameters.add(rest.get(i).text());
      } else if (rest.get(i).is("...") && !rest.get(i - 1).isName()) {
        parameters.add("__VA_ARGS__");
      }
    }
    return new Macro(
        close < 0 ? null : parameters,
        Node.at(rest, close - 1).is("..."),
        List.copyOf(Node.from(rest, close + 1)));
  }

  /**
   * What a name means that two branches define. Of two texts it is neither, so it stays a name of
   * which nothing is known. Otherwise it is the definition that may declare more.
   */
  static Macro either(String name, Macro first, Macro second) {
    if (first.isText(name)
        && second.isText(name)
        && !first.body.get(0).text().equals(second.body.get(0).text())) {
      return new Macro(null, false, List.of(new Node(Node.Kind.NAME, name, 0, List.of())));
    }
    return second.body.size() > first.body.size() ? second : first;
  }

  private boolean isText(String name) {
    return parameters == null
        && body.size() == 1
        && (body.get(0).kind() == Node.Kind.STRING || body.get(0).is(name));
  }
}
