package org.qml2cpp.headers.syntax;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.qml2cpp.headers.Node;
import org.qml2cpp.headers.QtMacros;

/** Parses the body of a function into its variables, its returns and its other expressions. */
final class StatementParser implements ExpressionParser.Context {
  private static final int MAX_DEPTH = 100;
  private static final Set<String> SKIPPED =
      Set.of(
          ";", "else", "do", "try", "emit", "Q_EMIT", "forever", "Q_FOREVER", "break", "continue");
  private static final Set<String> NO_TYPES =
      Set.of("delete", "new", "throw", "goto", "co_await", "not");

  private final Blocks blocks = new Blocks();
  private final TypeParser types = new TypeParser(blocks::alias, this::expression);
  private Routine routine;
  private List<Routine.Guard> guards = List.of();
  private int depth;

  private StatementParser(Routine routine) {
    this.routine = routine;
  }

  static Routine parse(Body body, List<Node> nodes) {
    Routine routine = new Routine(body, null);
    StatementParser parser = new StatementParser(routine);
    parser.addParameters(body.parameters);
    if (body.isVariable) {
      parser.addReturn(
          nodes.get(0).is("(")
              ? nodes.get(0).inner()
              : Node.from(nodes, nodes.get(0).is("=") ? 1 : 0));
      return routine;
    }
    int colon = Node.indexOf(nodes, ":");
    for (List<Node> part :
        Node.split(colon < 0 ? List.of() : nodes.subList(colon + 1, nodes.size() - 1))) {
      TypeParser.Parsed name = parser.types.nameAt(part, 0);
      if (name != null && name.end() < part.size()) {
        Expr.Call call = parser.construction(name.type(), part.get(name.end()));
        routine.initialisers.add(call);
        routine.add(call, List.of());
      }
    }
    parser.block(nodes.get(nodes.size() - 1).inner());
    return routine;
  }

  /** An array of characters is a text, and any other is a list. */
  static TypeName arrayOf(TypeName element) {
    return element.is("char") && element.pointers() == 0
        ? new TypeName(element.parts(), 1, false)
        : new TypeName(List.of(new TypeName.Part("QList", List.of(element), null)), 0, false);
  }

  @Override
  public TypeParser types() {
    return types;
  }

  @Override
  public @Nullable Local variable(String name) {
    return blocks.variable(name);
  }

  @Override
  public Expr lambda(Node parameters, Node braces) {
    Routine around = routine;
    Routine lambda = new Routine(around.body, around);
    int mark = blocks.enter();
    routine = lambda;
    addParameters(types.parameters(parameters));
    block(braces.inner());
    routine = around;
    blocks.leave(mark);
    return new Expr.Lambda(lambda);
  }

  private void addParameters(List<Parameter> parameters) {
    for (Parameter parameter : parameters) {
      Local local =
          new Local(parameter.name(), parameter.type(), routine, routine.parameters.size());
      routine.parameters.add(local);
      blocks.add(local);
    }
  }

  private Expr expression(List<Node> nodes) {
    Expr parsed =
        ++depth < MAX_DEPTH ? ExpressionParser.parse(nodes, this) : new Expr.Other(List.of());
    depth--;
    return parsed;
  }

  private Expr add(Expr statement) {
    routine.add(statement, guards);
    return statement;
  }

  private void addReturn(List<Node> value) {
    if (!value.isEmpty()) {
      routine.returns.add(add(expression(value)));
    }
  }

  private void block(List<Node> nodes) {
    int mark = blocks.enter();
    int i = 0;
    while (i < nodes.size()) {
      i = statement(nodes, i);
    }
    blocks.leave(mark);
  }

  /** Returns the index after the statement. */
  private int statement(List<Node> nodes, int start) {
    Node first = Node.at(nodes, start);
    if (start >= nodes.size()
        || (first.kind() != Node.Kind.STRING && SKIPPED.contains(first.text()))) {
      return first.is("emit") || first.is("Q_EMIT") ? nested(nodes, start + 1) : start + 1;
    } else if (first.is("{")) {
      block(first.inner());
      return start + 1;
    } else if (first.kind() == Node.Kind.MISSING_INCLUDE
        || (first.isUpperCase()
            && first.text().contains("_")
            && !QtMacros.has(first.text())
            && isMacro(nodes, start))) {
      routine.unknownParts.add(first.text());
    }
    int bracket = start + (Node.at(nodes, start + 1).is("constexpr") ? 2 : 1);
    if (first.isName()
        && Node.at(nodes, bracket).is("(")
        && Set.of("if", "for", "while", "switch", "catch", "foreach", "Q_FOREACH")
            .contains(first.text())) {
      return control(first.text(), nodes, bracket);
    }
    int end = start;
    while (end < nodes.size() && !nodes.get(end).is(";")) {
      end++;
    }
    simple(nodes.subList(start, end));
    return end + 1;
  }

  private static boolean isMacro(List<Node> nodes, int start) {
    Node next = Node.at(nodes, start + 1);
    return next.is("(") || next.is(";") || next.isName();
  }

  private int nested(List<Node> nodes, int start) {
    int end = ++depth < MAX_DEPTH ? statement(nodes, start) : start;
    depth--;
    return end;
  }

  private int control(String keyword, List<Node> nodes, int bracket) {
    List<Node> head = nodes.get(bracket).inner();
    List<Routine.Guard> around = guards;
    int mark = blocks.enter();
    int colon = Node.indexOf(head, keyword.equals("for") ? ":" : ",");
    Expr condition = null;
    if (keyword.toLowerCase(Locale.ROOT).contains("for")
        && colon > 0
        && Node.indexOf(head, ";") < 0) {
      Expr element = new Expr.Element(expression(Node.from(head, colon + 1)));
      if (!declaration(head.subList(0, colon), element)) {
        add(new Expr.Binary("=", expression(head.subList(0, colon)), element));
      }
    } else {
      for (int end = Node.indexOf(head, ";"); end >= 0; end = Node.indexOf(head, ";")) {
        simple(head.subList(0, end));
        head = Node.from(head, end + 1);
      }
      condition =
          Node.indexOf(head, "=") > 0 && declaration(head, null) ? null : add(expression(head));
    }
    int end = bracket + 2;
    if (keyword.equals("switch")) {
      cases(
          requireNonNullElse(condition, new Expr.Other(List.of())),
          Node.at(nodes, bracket + 1).inner());
    } else {
      List<Expr> labels = new ArrayList<>();
      Expr subject =
          keyword.equals("if") && condition != null ? subjectOf(condition, labels) : null;
      guards = subject == null ? around : with(around, new Routine.Guard(subject, labels));
      end = nested(nodes, bracket + 1);
    }
    guards = around;
    blocks.leave(mark);
    return end;
  }

  private static List<Routine.Guard> with(List<Routine.Guard> outer, Routine.Guard inner) {
    return Stream.concat(outer.stream(), Stream.of(inner)).toList();
  }

  /** The variable of a condition such as {@code role == Name || role == Title}. */
  private static @Nullable Expr subjectOf(Expr condition, List<Expr> labels) {
    if (!(condition instanceof Expr.Binary test)) {
      return null;
    } else if (test.operator().equals("==")) {
      boolean isLeft = test.left() instanceof Expr.Variable || test.left() instanceof Expr.Cast;
      labels.add(isLeft ? test.right() : test.left());
      return isLeft ? test.left() : test.right();
    } else if (test.operator().equals("||")) {
      return subjectOf(test.left(), labels) instanceof Expr.Variable left
              && subjectOf(test.right(), labels) instanceof Expr.Variable right
              && left.local() == right.local()
          ? left
          : null;
    }
    Expr left = test.operator().equals("&&") ? subjectOf(test.left(), labels) : null;
    if (left == null && test.operator().equals("&&")) {
      labels.clear();
      return subjectOf(test.right(), labels);
    }
    return left;
  }

  /** A case keeps the labels of those that fall through to it. Under default, nothing is known. */
  private void cases(Expr subject, List<Node> nodes) {
    List<Routine.Guard> around = guards;
    List<Expr> labels = new ArrayList<>();
    boolean isDefault = false;
    int i = 0;
    while (i < nodes.size()) {
      int colon =
          nodes.get(i).is("case") || nodes.get(i).is("default")
              ? Node.indexOf(Node.from(nodes, i), ":")
              : -1;
      if (colon > 0) {
        isDefault |= colon == 1;
        labels.add(expression(nodes.subList(i + 1, i + colon)));
        guards =
            isDefault
                ? around
                : with(
                    around,
                    new Routine.Guard(
                        subject,
                        List.copyOf(
                            labels.subList(
                                Math.max(0, labels.size() - MAX_DEPTH), labels.size()))));
        i += colon + 1;
      } else {
        if (leaves(nodes.get(i))) {
          labels.clear();
          isDefault = false;
        }
        i = Math.max(i + 1, nested(nodes, i));
      }
    }
  }

  private static boolean leaves(Node start) {
    return start.is("break")
        || start.is("return")
        || (start.is("{")
            && (Node.indexOf(start.inner(), "break") >= 0
                || Node.indexOf(start.inner(), "return") >= 0));
  }

  private void simple(List<Node> nodes) {
    Node first = Node.at(nodes, 0);
    if (first.is("return") || first.is("co_return")) {
      addReturn(Node.from(nodes, 1));
    } else if (first.is("using") && Node.at(nodes, 1).is("namespace")) {
      routine.usings.add(types.endingIn(Node.from(nodes, 2)));
    } else if (first.is("using") && Node.at(nodes, 2).is("=")) {
      addAlias(nodes.get(1), Node.from(nodes, 3));
    } else if ((first.is("using") || first.is("typedef")) && nodes.size() > 2) {
      addAlias(
          nodes.get(nodes.size() - 1),
          nodes.subList(1, nodes.size() - (first.is("using") ? 0 : 1)));
    } else if (!nodes.isEmpty() && !declaration(nodes, null)) {
      add(expression(nodes));
    }
  }

  /** Aliases of aliases could double in size with each line. */
  private void addAlias(Node name, List<Node> meant) {
    TypeName type = types.endingIn(meant);
    blocks.add(name.text(), type.toString().length() < 1_000 ? type : TypeName.of("auto"));
  }

  /** False if the statement is none. Takes the element that a loop gives its variable. */
  private boolean declaration(List<Node> nodes, @Nullable Expr element) {
    Node first = Node.at(nodes, 0);
    TypeParser.Parsed type =
        NO_TYPES.contains(first.text()) || variable(first.text()) != null
            ? null
            : types.typeAt(nodes, 0);
    if (type == null) {
      return false;
    }
    List<Node> rest = Node.from(nodes, type.end());
    if (type.type().is("auto") && Node.at(rest, 0).is("[")) {
      addBindings(
          rest.get(0), type.type(), element != null ? element : expression(Node.from(rest, 2)));
      return true;
    } else if (!Node.at(rest, 0).isName()
        || !(rest.size() == 1
            || rest.get(1).isGroup()
            || rest.get(1).is("=")
            || rest.get(1).is(","))) {
      return false;
    }
    for (List<Node> declarator : Node.split(rest)) {
      int name = Node.at(declarator, 0).isName() ? 0 : 1;
      boolean isArray = Node.at(declarator, name + 1).is("[");
      List<Node> value = Node.from(declarator, name + (isArray ? 2 : 1));
      Local local =
          new Local(
              Node.at(declarator, name).text(),
              isArray ? arrayOf(type.type()) : type.type(),
              routine,
              -1);
      if (element != null || Node.at(value, 0).is("=")) {
        routine.declare(local, add(element != null ? element : expression(Node.from(value, 1))));
      } else if (!value.isEmpty()
          && (local.type.is("auto") || local.type.pointers() > 0 || local.type.isChangeable())) {
        routine.declare(local, add(expression(value.get(0).inner())));
      } else if (local.type.pointers() == 0) {
        routine.declare(
            local,
            add(
                construction(
                    local.type, value.isEmpty() ? Node.at(declarator, name) : value.get(0))));
      }
      blocks.add(local);
    }
    return true;
  }

  private Expr.Call construction(TypeName type, Node arguments) {
    List<Expr> given =
        expression(List.of(new Node(Node.Kind.GROUP, "{", arguments.offset(), arguments.inner())))
            .operands();
    return new Expr.Call(
        new Expr.Name(type, arguments.offset()),
        arguments.is("{") ? List.of(new Expr.Braces(given)) : given);
  }

  /** Each name of {@code auto [key, value]} is a member of a hidden variable, as of a pair. */
  private void addBindings(Node names, TypeName type, Expr value) {
    Local whole = new Local("", type, routine, -1);
    routine.declare(whole, add(value));
    List<List<Node>> all = names.arguments();
    for (int i = 0; i < all.size(); i++) {
      Local local = new Local(Node.at(all.get(i), 0).text(), type, routine, -1);
      String member = all.size() != 2 ? "" : i == 0 ? "first" : "second";
      routine.declare(
          local,
          add(
              new Expr.Member(
                  new Expr.Variable(whole), TypeName.of(member).last(), false, names.offset())));
      blocks.add(local);
    }
  }
}
