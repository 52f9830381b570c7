package org.qml2cpp.headers;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.qml2cpp.diagnostic.SourceFile;

/**
 * One file's tokens without its directives, and the macros that it defines. All branches of an
 * {@code #if} count together, unless each opens or closes a bracket for the code around it.
 */
final class Directives {
  /** The parameters are null for a macro that takes none. */
  record Macro(@Nullable List<String> parameters, List<Node> body) {}

  private static final class Branch {
    int start;
    int depth;
    boolean isDead;
    boolean followsUnbalanced;
  }

  final SourceFile source;
  final List<Node> tokens = new ArrayList<>();
  final Map<String, Macro> macros = new HashMap<>();
  private final Deque<Branch> branches = new ArrayDeque<>();
  private int depth;

  private Directives(SourceFile source) {
    this.source = source;
  }

  static Directives of(SourceFile source) {
    Directives file = new Directives(source);
    List<Node> all = Tokens.of(source.text());
    int i = 0;
    while (i < all.size()) {
      Node token = all.get(i++);
      if (token.is("#")) {
        int start = i;
        int end = endOfLine(source.text(), token.offset());
        while (i < all.size() && all.get(i).offset() < end) {
          i++;
        }
        file.directive(all.subList(start, i));
      } else {
        file.tokens.add(token);
        file.depth += Tokens.nesting(token);
      }
    }
    return file;
  }

  private static int endOfLine(String text, int offset) {
    int end = text.indexOf('\n', offset);
    while (end > 0 && text.charAt(end - 1) == '\\') {
      end = text.indexOf('\n', end + 1);
    }
    return end < 0 ? text.length() : end;
  }

  private void directive(List<Node> line) {
    String word = Node.at(line, 0).text();
    if (word.equals("define") && Node.at(line, 1).isName()) {
      define(line.get(1), Node.from(line, 2));
    } else if (word.startsWith("if")) {
      branches.push(begin(line.size() == 2 && line.get(1).is("0"), false));
    } else if ((word.startsWith("el") || word.equals("endif")) && !branches.isEmpty()) {
      Branch ended = branches.pop();
      if (ended.isDead || ended.followsUnbalanced) {
        tokens.subList(ended.start, tokens.size()).clear();
        depth = ended.depth;
      }
      if (!word.equals("endif")) {
        branches.push(begin(false, ended.followsUnbalanced || depth != ended.depth));
      }
    }
  }

  private Branch begin(boolean isDead, boolean followsUnbalanced) {
    Branch branch = new Branch();
    branch.start = tokens.size();
    branch.depth = depth;
    branch.isDead = isDead;
    branch.followsUnbalanced = followsUnbalanced;
    return branch;
  }

  private void define(Node name, List<Node> rest) {
    boolean takesArguments =
        Node.at(rest, 0).is("(") && rest.get(0).offset() == name.offset() + name.text().length();
    int close = takesArguments ? Node.indexOf(rest, ")") : -1;
    List<String> parameters =
        close < 0
            ? null
            : rest.subList(1, close).stream()
                .filter(token -> !token.is(","))
                .map(token -> token.is("...") ? "__VA_ARGS__" : token.text())
                .toList();
    // We know what Qt's own mean, though a project may define them for an older Qt.
    if (!Marks.isQts(name.text())) {
      macros.merge(
          name.text(),
          new Macro(parameters, List.copyOf(Node.from(rest, close + 1))),
          Directives::fuller);
    }
  }

  /** Of two definitions, the one that may declare more. */
  static Macro fuller(Macro first, Macro second) {
    return second.body().size() > first.body().size() ? second : first;
  }
}
