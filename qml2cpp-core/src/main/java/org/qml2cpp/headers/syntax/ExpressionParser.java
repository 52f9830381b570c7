package org.qml2cpp.headers.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.qml2cpp.headers.Node;

/** Parses one expression by precedence climbing. It accepts any tokens. */
final class ExpressionParser {
  /** What lies deeper, or further along a chain of operators, is not understood. */
  private static final int MAX_DEPTH = 400;

  private static final int ASSIGNMENT = 1;
  private static final int CHOICE = 2;
  private static final int ARITHMETIC = 8;
  private static final Map<String, Integer> PRECEDENCE =
      Map.of(
          "=",
          ASSIGNMENT,
          "+=",
          ASSIGNMENT,
          "?",
          CHOICE,
          "||",
          3,
          "&&",
          4,
          "==",
          5,
          "!=",
          5,
          "<<",
          6,
          "+",
          7,
          "%",
          7);
  private static final Set<String> LITERALS =
      Set.of("true", "false", "nullptr", "NULL", "Q_NULLPTR");
  private static final Set<String> PREFIXES =
      Set.of("delete", "throw", "co_await", "not", "sizeof");

  /** What the expressions of one function share. */
  interface Context {
    TypeParser types();

    @Nullable Local variable(String name);

    Expr lambda(Node parameters, Node braces);
  }

  private final List<Node> nodes;
  private final Context context;
  private int depth;
  private int next;

  private ExpressionParser(List<Node> nodes, Context context, int depth) {
    this.nodes = nodes;
    this.context = context;
    this.depth = depth;
  }

  static Expr parse(List<Node> nodes, Context context) {
    return new ExpressionParser(nodes, context, 0).all();
  }

  private Expr all() {
    List<Expr> found = new ArrayList<>(1);
    while (next < nodes.size() && depth < MAX_DEPTH) {
      int before = depth;
      found.add(operation(ASSIGNMENT));
      depth = before;
    }
    return found.size() == 1 ? found.get(0) : new Expr.Other(found);
  }

  private Expr inner(List<Node> part) {
    return new ExpressionParser(part, context, depth + 1).all();
  }

  private List<Expr> arguments(Node group) {
    List<Expr> all = new ArrayList<>();
    ExpressionParser list = new ExpressionParser(group.inner(), context, depth + 1);
    while (list.next < list.nodes.size()) {
      list.depth = depth + 1;
      Expr argument = list.operation(ASSIGNMENT);
      all.add(argument);
      if (!list.take(",") && list.next < list.nodes.size()) {
        all.add(new Expr.Other(List.of()));
      }
    }
    return all;
  }

  private Node peek() {
    return Node.at(nodes, next);
  }

  private boolean take(String word) {
    boolean isThere = peek().is(word);
    next += isThere ? 1 : 0;
    return isThere;
  }

  private Expr operation(int lowest) {
    Expr left = unary();
    while (peek().kind() == Node.Kind.SIGN
        && next < nodes.size()
        && !peek().is(",")
        && !peek().is(":")
        && !peek().is(";")) {
      String operator = peek().text();
      int precedence = PRECEDENCE.getOrDefault(operator, ARITHMETIC);
      if (precedence < lowest) {
        break;
      }
      next++;
      if (++depth > MAX_DEPTH) {
        return new Expr.Other(List.of(left));
      } else if (precedence == CHOICE) {
        Expr first = operation(ASSIGNMENT);
        left =
            new Expr.Choice(
                left, first, take(":") ? operation(ASSIGNMENT) : new Expr.Other(List.of()));
      } else {
        left =
            new Expr.Binary(
                operator, left, operation(precedence == ASSIGNMENT ? precedence : precedence + 1));
      }
    }
    return left;
  }

  private Expr unary() {
    Node first = peek();
    if (next >= nodes.size() || depth > MAX_DEPTH) {
      next = nodes.size();
      return new Expr.Other(List.of());
    }
    depth++;
    Expr result;
    if (first.is("new")) {
      result = new Expr.Unary("new", creation());
    } else if ((first.kind() == Node.Kind.SIGN && !first.is("::"))
        || (first.isName() && PREFIXES.contains(first.text()))) {
      next++;
      result =
          first.is(",") || first.is(";")
              ? new Expr.Other(List.of())
              : new Expr.Unary(first.text(), unary());
    } else if (isCast(first)) {
      next++;
      result = new Expr.Cast(context.types().endingIn(first.inner()), unary());
    } else {
      result = postfix(primary());
    }
    depth--;
    return result;
  }

  private boolean isCast(Node group) {
    Node after = Node.at(nodes, next + 1);
    if (!group.is("(")
        || !Node.at(group.inner(), 0).isName()
        || context.variable(group.inner().get(0).text()) != null) {
      return false;
    }
    boolean isPointer = group.inner().get(group.inner().size() - 1).is("*");
    return after.isName()
        || after.kind() == Node.Kind.VALUE
        || after.kind() == Node.Kind.STRING
        || isPointer
        || (after.is("(") && TypeParser.isBuiltIn(group.inner().get(0)));
  }

  private Expr creation() {
    int offset = nodes.get(next++).offset();
    next += peek().is("(") ? 1 : 0;
    TypeParser.Parsed type = context.types().typeAt(nodes, next);
    if (type == null) {
      return new Expr.Other(List.of());
    }
    next = type.end();
    return new Expr.Call(
        new Expr.Name(type.type(), offset),
        peek().isGroup() ? argumentsOfNew(nodes.get(next++)) : List.of());
  }

  private List<Expr> argumentsOfNew(Node group) {
    return group.is("{") ? List.of(new Expr.Braces(arguments(group))) : arguments(group);
  }

  private Expr primary() {
    Node first = peek();
    if (first.kind() == Node.Kind.STRING
        || (first.is("u") && Node.at(nodes, next + 1).kind() == Node.Kind.STRING)) {
      return text();
    } else if (first.kind() == Node.Kind.VALUE
        || (first.isName() && LITERALS.contains(first.text()))) {
      next++;
      return new Expr.Literal(first.is("NULL") || first.is("Q_NULLPTR") ? "nullptr" : first.text());
    } else if (first.isGroup()) {
      next++;
      return first.is("(")
          ? inner(first.inner())
          : first.is("{") ? new Expr.Braces(arguments(first)) : lambda();
    }
    Local local =
        first.isName() && !Node.at(nodes, next + 1).is("::")
            ? context.variable(first.text())
            : null;
    TypeParser.Parsed name = local == null ? context.types().nameAt(nodes, next) : null;
    next = name == null ? next + 1 : name.end();
    if (name == null) {
      return local == null ? new Expr.Other(List.of()) : new Expr.Variable(local);
    }
    TypeName.Part last = name.type().last();
    if (last.name().endsWith("_cast") && last.arguments().size() == 1 && peek().is("(")) {
      return new Expr.Cast(last.arguments().get(0), inner(nodes.get(next++).inner()));
    }
    Expr named = new Expr.Name(name.type(), first.offset());
    return peek().is("{") ? new Expr.Call(named, argumentsOfNew(nodes.get(next++))) : named;
  }

  /** A suffix such as {@code _s} changes only the class. Any other name in the row is a macro. */
  private Expr text() {
    int offset = peek().offset();
    StringBuilder text = new StringBuilder();
    while (peek().kind() == Node.Kind.STRING || take("u")) {
      text.append(peek().text());
      next++;
      next += (peek().isName() && !peek().isUpperCase()) || peek().is("_L1") ? 1 : 0;
    }
    Expr known = new Expr.Text(text.toString(), offset);
    return peek().isName() ? new Expr.Binary("+", known, unary()) : known;
  }

  private Expr lambda() {
    next = Node.afterAngles(nodes, next);
    Node parameters = peek().is("(") ? nodes.get(next++) : Node.NONE;
    int braces = next;
    while (braces < nodes.size() && braces - next < 30 && !nodes.get(braces).is("{")) {
      braces++;
    }
    if (!Node.at(nodes, braces).is("{")) {
      return new Expr.Other(List.of());
    }
    next = braces + 1;
    return context.lambda(parameters, nodes.get(braces));
  }

  private Expr postfix(Expr start) {
    Expr result = start;
    for (int length = 0; length < MAX_DEPTH; length++) {
      Node node = peek();
      if (node.is("(")) {
        next++;
        result = new Expr.Call(result, arguments(node));
      } else if (node.is("[")) {
        next++;
        result = new Expr.Binary("[", result, inner(node.inner()));
      } else if (node.is(".") || node.is("->")) {
        int offset = Node.at(nodes, ++next).offset();
        TypeParser.Parsed name = context.types().nameAt(nodes, next);
        next = name == null ? next : name.end();
        result =
            new Expr.Member(
                result,
                name == null ? TypeName.NONE.last() : name.type().last(),
                node.is("->"),
                offset);
      } else if (node.kind() == Node.Kind.STRING && result instanceof Expr.Name) {
        result = new Expr.Binary("+", result, text());
      } else {
        break;
      }
    }
    return result;
  }
}
