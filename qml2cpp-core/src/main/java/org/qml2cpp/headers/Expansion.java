package org.qml2cpp.headers;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Expands the project's macros in one file. Past a limit they stay, and make their class open. */
final class Expansion {
  private static final int MAX_DEPTH = 32;
  private static final int MAX_TOKENS = 500_000;
  private static final int MAX_WORD = 1_000;

  private final Function<String, Directives.@Nullable Macro> macros;
  private final Set<String> open = new HashSet<>();
  private int budget = MAX_TOKENS;
  private int depth;

  Expansion(Function<String, Directives.@Nullable Macro> macros) {
    this.macros = macros;
  }

  List<Node> of(List<Node> tokens) {
    List<Node> result = new ArrayList<>(tokens.size());
    depth++;
    int i = 0;
    while (i < tokens.size()) {
      Node token = tokens.get(i++);
      Directives.Macro macro =
          token.isName() && budget > 0 && depth < MAX_DEPTH && !open.contains(token.text())
              ? macros.apply(token.text())
              : null;
      List<List<Node>> arguments = new ArrayList<>();
      int end =
          macro == null
              ? -1
              : macro.parameters() == null
                  ? i
                  : argumentsAt(tokens, i, macro.parameters(), arguments);
      if (macro == null || end < 0) {
        result.add(token);
      } else {
        List<Node> body = substituted(macro, arguments, token.offset());
        open.add(token.text());
        result.addAll(of(body));
        open.remove(token.text());
        i = end;
      }
    }
    depth--;
    return result;
  }

  /** Returns the index after the call, or -1 if there is none. */
  private int argumentsAt(
      List<Node> tokens, int open, List<String> parameters, List<List<Node>> into) {
    int nesting = 0;
    int start = open + 1;
    for (int i = open; Node.at(tokens, open).is("(") && i < tokens.size() && budget-- > 0; i++) {
      Node token = tokens.get(i);
      nesting += token.is("(") ? 1 : token.is(")") ? -1 : 0;
      if (nesting == 0
          || (nesting == 1 && token.is(",") && parameters.indexOf("__VA_ARGS__") != into.size())) {
        into.add(tokens.subList(start, i));
        start = i + 1;
      }
      if (nesting == 0) {
        return i + 1;
      }
    }
    return -1;
  }

  private List<Node> substituted(Directives.Macro macro, List<List<Node>> arguments, int offset) {
    List<String> parameters = Objects.requireNonNullElse(macro.parameters(), List.of());
    List<Node> body = macro.body();
    List<Node> result = new ArrayList<>();
    budget--;
    for (int i = 0; i < body.size() && budget > 0; i++) {
      Node token = body.get(i);
      int place = token.isName() ? parameters.indexOf(token.text()) : -1;
      List<Node> value =
          place < 0
              ? List.of(token.movedTo(offset))
              : place < arguments.size() ? arguments.get(place) : List.of();
      Node last = Node.at(result, result.size() - 1);
      budget -= 1 + value.size();
      if (Node.at(body, i - 1).is("#")) {
        String text = value.stream().limit(MAX_WORD).map(Node::text).collect(Collectors.joining());
        result.add(
            new Node(
                Node.Kind.STRING,
                text.substring(0, Math.min(text.length(), MAX_WORD)),
                offset,
                List.of()));
      } else if (Node.at(body, i - 1).is("##")
          && last.isName()
          && !value.isEmpty()
          && last.text().length() < MAX_WORD) {
        result.set(
            result.size() - 1,
            new Node(Node.Kind.NAME, last.text() + value.get(0).text(), offset, List.of()));
        result.addAll(Node.from(value, 1));
      } else if (!token.is("#") && !token.is("##")) {
        result.addAll(place < 0 || Node.at(body, i + 1).is("##") ? value : of(value));
      }
    }
    return result;
  }
}
