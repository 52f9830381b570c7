package org.qml2cpp.headers.preprocess;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.qml2cpp.headers.Node;

/** Expands the project's macros in one file. Past a limit they stay, and make their class open. */
final class Expansion {
  static final int MAX_STEPS = 500_000;
  private static final int MAX_DEPTH = 200;
  private static final int MAX_WORD = 1_000;

  private final Function<String, @Nullable Macro> macros;
  private final Set<String> open = new HashSet<>();
  private int budget = MAX_STEPS;
  private int depth;

  Expansion(Function<String, @Nullable Macro> macros) {
    this.macros = macros;
  }

  /** False if the budget does not have that many steps left. */
  boolean spend(int steps) {
    budget = Math.max(0, budget - steps);
    return budget > 0;
  }

  int steps() {
    return MAX_STEPS - Math.max(0, budget);
  }

  void expand(List<Node> tokens, List<Node> result) {
    depth++;
    int i = 0;
    Node pending = null;
    while (i < tokens.size()) {
      Node token = pending != null ? pending : tokens.get(i++);
      pending = null;
      Macro macro =
          token.isName() && budget > 0 && depth < MAX_DEPTH ? macros.apply(token.text()) : null;
      if (macro == null || open.contains(token.text())) {
        result.add(token);
        continue;
      }
      List<List<Node>> arguments = new ArrayList<>();
      int end = macro.parameters() == null ? i : argumentsAt(tokens, i, macro, arguments);
      if (end < 0) {
        result.add(token);
        continue;
      }
      int size = result.size();
      List<Node> body = substituted(macro, arguments, token.offset());
      open.add(token.text());
      expand(body, result);
      open.remove(token.text());
      i = end;
      // A macro may give the name of another, whose arguments follow.
      if (result.size() > size
          && Node.at(tokens, i).is("(")
          && takesArguments(result.get(result.size() - 1), token)) {
        pending = result.remove(result.size() - 1);
      }
    }
    depth--;
  }

  private boolean takesArguments(Node name, Node expanded) {
    Macro macro = name.isName() && !name.is(expanded.text()) ? macros.apply(name.text()) : null;
    return macro != null && macro.parameters() != null;
  }

  /** Returns the index after the call, or -1 if there is none. */
  private int argumentsAt(List<Node> tokens, int bracket, Macro macro, List<List<Node>> into) {
    int last = macro.isVariadic() ? requireNonNull(macro.parameters()).size() - 1 : -1;
    int nesting = 0;
    int start = bracket + 1;
    for (int i = bracket;
        Node.at(tokens, bracket).is("(") && i < tokens.size() && budget-- > 0;
        i++) {
      Node token = tokens.get(i);
      nesting += token.is("(") ? 1 : token.is(")") ? -1 : 0;
      if (nesting == 0 || (nesting == 1 && token.is(",") && last != into.size())) {
        into.add(tokens.subList(start, i));
        start = i + 1;
      }
      if (nesting == 0) {
        return i + 1;
      }
    }
    return -1;
  }

  private List<Node> substituted(Macro macro, List<List<Node>> arguments, int offset) {
    List<String> parameters = requireNonNullElse(macro.parameters(), List.of());
    List<Node> body = macro.body();
    List<Node> result = new ArrayList<>();
    boolean hasLeft = false;
    budget--;
    for (int i = 0; i < body.size() && budget > 0; i++) {
      Node token = body.get(i);
      if (token.is("#") || token.is("##")) {
        continue;
      }
      int place = token.isName() ? parameters.indexOf(token.text()) : -1;
      List<Node> value =
          place < 0
              ? List.of(token.movedTo(offset))
              : place < arguments.size() ? arguments.get(place) : List.of();
      boolean isPasted = Node.at(body, i - 1).is("##");
      budget -= 1 + value.size();
      if (token.is("__VA_OPT__") && Node.at(body, i + 1).is("(")) {
        List<List<Node>> optional = new ArrayList<>();
        i =
            Math.max(
                i, argumentsAt(body, i + 1, new Macro(List.of(""), true, List.of()), optional) - 1);
        boolean isGiven =
            arguments.size() == parameters.size()
                && !arguments.isEmpty()
                && !arguments.get(arguments.size() - 1).isEmpty();
        if (isGiven && !optional.isEmpty() && Node.indexOf(optional.get(0), "__VA_OPT__") < 0) {
          result.addAll(
              substituted(new Macro(parameters, true, optional.get(0)), arguments, offset));
        }
      } else if (Node.at(body, i - 1).is("#")) {
        result.add(new Node(Node.Kind.STRING, textOf(value), offset, List.of()));
      } else if (isPasted && hasLeft) {
        paste(result, value, offset);
      } else if (place < 0 || isPasted || Node.at(body, i + 1).is("##")) {
        result.addAll(value);
      } else {
        expand(value, result);
      }
      hasLeft = !result.isEmpty() && (!value.isEmpty() || (isPasted && hasLeft));
    }
    return result;
  }

  private static String textOf(List<Node> tokens) {
    String text = tokens.stream().limit(MAX_WORD).map(Node::text).collect(Collectors.joining());
    return text.substring(0, Math.min(text.length(), MAX_WORD));
  }

  private static void paste(List<Node> result, List<Node> right, int offset) {
    Node left = result.get(result.size() - 1);
    Node first = Node.at(right, 0);
    if (left.is(",") && right.isEmpty()) {
      result.remove(result.size() - 1); // as in ", ##__VA_ARGS__"
    } else if (left.isName()
        && (first.isName() || first.kind() == Node.Kind.VALUE)
        && left.text().length() < MAX_WORD) {
      result.set(
          result.size() - 1,
          new Node(Node.Kind.NAME, left.text() + first.text(), offset, List.of()));
      result.addAll(Node.from(right, 1));
    } else {
      result.addAll(right);
    }
  }
}
