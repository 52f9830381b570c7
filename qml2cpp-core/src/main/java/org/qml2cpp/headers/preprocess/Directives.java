package org.qml2cpp.headers.preprocess;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.qml2cpp.diagnostic.SourceFile;
import org.qml2cpp.headers.Node;
import org.qml2cpp.headers.QtMacros;
import org.qml2cpp.headers.Tokens;

/**
 * One file's tokens, and the directives between them. All branches of an {@code #if} count
 * together, unless each opens or closes a bracket for the code around it.
 */
final class Directives {
  /** A directive, with the index of the token after it. */
  sealed interface Directive {
    int index();
  }

  record Define(int index, String name, Macro macro) implements Directive {}

  record Undefine(int index, String name) implements Directive {}

  record Include(int index, String path, int offset, boolean isInBrackets) implements Directive {}

  /** One branch, with the sizes of the lists where it starts. */
  private record Branch(
      int tokens,
      int directives,
      int depth,
      boolean isLeftOut,
      boolean endsChoice,
      boolean isHiddenFromMoc) {}

  final SourceFile source;
  final List<Node> tokens = new ArrayList<>();
  final List<Directive> directives = new ArrayList<>();

  /** False if it has no guard, and so may be meant to be included several times. */
  boolean isGuarded;

  private final Deque<Branch> branches = new ArrayDeque<>();
  private int depth;

  private Directives(SourceFile source) {
    this.source = source;
  }

  static Directives of(SourceFile source) {
    Directives file = new Directives(source);
    List<Node> all = Tokens.of(source.text());
    file.isGuarded =
        Node.at(all, 0).is("#")
            && (Node.at(all, 2).is("once")
                || (Node.at(all, 4).is("define") && Node.at(all, 2).is(Node.at(all, 5).text())));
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
    while (end > 0 && isContinued(text, end)) {
      end = text.indexOf('\n', end + 1);
    }
    return end < 0 ? text.length() : end;
  }

  /** Compilers accept spaces after the backslash. */
  private static boolean isContinued(String text, int lineEnd) {
    int i = lineEnd - 1;
    while (i > 0 && (text.charAt(i) == ' ' || text.charAt(i) == '\t')) {
      i--;
    }
    return text.charAt(i) == '\\';
  }

  private void directive(List<Node> line) {
    String word = Node.at(line, 0).text();
    Node operand = Node.at(line, 1);
    if (word.equals("define") && operand.isName()) {
      Macro macro = Macro.of(operand, Node.from(line, 2));
      if (isExpanded(operand.text(), macro)) {
        directives.add(new Define(tokens.size(), operand.text(), macro));
      }

    } else if (word.equals("undef")) {
      directives.add(new Undefine(tokens.size(), operand.text()));
    } else if (word.equals("include")) {
      String path =
          operand.is("<")
              ? line.subList(2, Math.max(2, line.size() - 1)).stream()
                  .map(Node::text)
                  .collect(Collectors.joining())
              : operand.text();
      directives.add(new Include(tokens.size(), path, line.get(0).offset(), depth > 0));
    } else if (word.startsWith("if")) {
      begin(line, false);
    } else if ((word.startsWith("el") || word.equals("endif")) && !branches.isEmpty()) {
      Branch ended = branches.pop();
      if (ended.isLeftOut()
          || (ended.isHiddenFromMoc() && depth != ended.depth() && word.equals("else"))) {
        tokens.subList(ended.tokens(), tokens.size()).clear();
        directives.subList(ended.directives(), directives.size()).clear();
        depth = ended.depth();
      }
      if (!word.equals("endif")) {
        begin(line, ended.endsChoice() || depth != ended.depth());
      }
    }
  }

  /**
   * A project may define Qt's macros for an older Qt, and moc's keywords for the compiler alone,
   * but they keep their meaning. A macro that makes a meta-object without moc, as those of
   * Verdigris do, stays unknown, so that its class is open.
   */
  private static boolean isExpanded(String name, Macro macro) {
    return !QtMacros.has(name)
        && !(QtMacros.isPropertyClause(name) && macro.parameters() == null)
        && Node.indexOf(macro.body(), "qt_fake") < 0
        && Node.indexOf(macro.body(), "qt_metacall") < 0;
  }

  private void begin(List<Node> line, boolean isDecided) {
    String constant = line.size() == 2 ? line.get(1).text() : "";
    branches.push(
        new Branch(
            tokens.size(),
            directives.size(),
            depth,
            isDecided || constant.equals("0"),
            isDecided || constant.equals("1"),
            Node.indexOf(line, "Q_MOC_RUN") > 0
                && (line.get(0).is("ifndef") || Node.at(line, 1).is("!"))));
  }

  /** The macros that are still defined at its end. */
  Map<String, Macro> exported() {
    Map<String, Macro> macros = new HashMap<>();
    for (Directive directive : directives) {
      if (directive instanceof Define define) {
        macros.merge(
            define.name(),
            define.macro(),
            (first, second) -> Macro.either(define.name(), first, second));
      } else if (directive instanceof Undefine undefine) {
        macros.remove(undefine.name());
      }
    }
    return macros;
  }
}
