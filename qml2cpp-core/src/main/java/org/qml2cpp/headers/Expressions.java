package org.qml2cpp.headers;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Finds what the expressions in one function give, from the declarations of their names. */
final class Expressions {
  private static final int MAX_STEPS = 40;
  private static final Set<String> POINTERS =
      Set.of(
          "QPointer",
          "QSharedPointer",
          "QScopedPointer",
          "unique_ptr",
          "shared_ptr",
          "make_unique",
          "make_shared");
  private static final Set<String> LISTS = Set.of("QList", "QVector", "vector", "QQmlListProperty");
  private static final Set<String> PASSING =
      Set.of("fromValue", "QVariant", "qVariantFromValue", "move", "qAsConst", "as_const");
  private static final Set<String> SAME =
      Set.of("get", "data", "first", "constFirst", "last", "constLast", "front", "at", "value");
  private static final Set<String> NO_TYPES =
      Set.of("return", "else", "delete", "new", "emit", "Q_EMIT", "case", "throw", "goto", "do");

  private static final Origin LIST_OF_OBJECTS = new Origin.Foreign("QObjectList");
  private static final Origin LIST_OF_VARIANTS = new Origin.Foreign("QVariantList");

  private final Program program;
  private final Body body;
  private final int[] steps;

  Expressions(Program program, Body body) {
    this(program, body, new int[1]);
  }

  private Expressions(Program program, Body body, int[] steps) {
    this.program = program;
    this.body = body;
    this.steps = steps;
  }

  /** The text of an expression that is a literal, perhaps in a wrapper or behind a constant. */
  Optional<Node> literal(List<Node> nodes) {
    List<Node> all = Node.flat(nodes);
    if (all.size() == 1 && all.get(0).isName()) {
      List<List<Node>> values = valuesOf(all.get(0).text(), body.nodes());
      List<Node> global = program.global(all.get(0).text(), body.source().path());
      boolean isParameter =
          body.parameters().stream().anyMatch(found -> all.get(0).is(found.name()));
      return values.size() > 1 || isParameter
          ? Optional.empty()
          : onlyString(
              values.isEmpty() ? Node.from(global, Node.indexOf(global, "=") + 1) : values.get(0));
    }
    return onlyString(nodes);
  }

  private static Optional<Node> onlyString(List<Node> nodes) {
    List<Node> parts =
        Node.flat(nodes).stream()
            .filter(
                node ->
                    !node.isGroup()
                        && !node.is("::")
                        && !(node.isName() && node.text().matches("Q[A-Z]\\w*|from\\w+|_\\w{1,3}")))
            .toList();
    return parts.size() == 1 && parts.get(0).kind() == Node.Kind.STRING
        ? Optional.of(parts.get(0))
        : Optional.empty();
  }

  Origin of(List<Node> nodes) {
    steps[0] = 0;
    return origin(nodes);
  }

  /** What its {@code return}s give. */
  Origin result() {
    Set<Origin> results = new LinkedHashSet<>();
    Node.visit(
        body.nodes(),
        (nodes, i) -> {
          if (nodes.get(i).is("return") && !Node.at(nodes, i + 1).is("nullptr")) {
            results.add(of(untilEnd(nodes, i + 1)));
          }
        });
    return Origin.either(results);
  }

  private Origin origin(List<Node> nodes) {
    Node first = Node.at(nodes, 0);
    if (++steps[0] > MAX_STEPS || Node.indexOf(nodes, "?") >= 0) {
      return Origin.unknown();
    }
    if (first.is("&")
        || first.is("*")
        || (first.is("(") && (Node.at(nodes, 1).isName() || Node.at(nodes, 1).is("&")))) {
      return origin(Node.from(nodes, 1));
    }
    if (first.is("new")) {
      return Node.indexOf(nodes, "<<") < 0
          ? typed(TypeText.of(Node.from(nodes, 1)), body.owner())
          : Origin.unknown();
    }
    int end = 0;
    while (Node.at(nodes, end).is("::")
        || (Node.at(nodes, end).isName() && (end == 0 || nodes.get(end - 1).is("::")))) {
      end++;
    }
    int after = Node.afterAngles(nodes, end);
    boolean isCall = end > 0 && Node.at(nodes, after).is("(");
    Origin value =
        first.is("(")
            ? origin(first.inner())
            : isCall
                ? call(
                    TypeText.of(nodes.subList(0, end)),
                    TypeText.argument(TypeText.of(nodes.subList(end, after))),
                    nodes.get(after))
                : end == 1 ? variable(first.text()) : Origin.unknown();
    int i = first.is("(") ? 1 : isCall ? after + 1 : end;
    while (i < nodes.size()) {
      if (nodes.get(i).is("[") && value instanceof Origin.InQml) {
        i++;
        continue;
      }
      if (!nodes.get(i).is(".") && !nodes.get(i).is("->")) {
        return Origin.unknown();
      }
      int open = Node.afterAngles(nodes, i + 2);
      value =
          member(
              value,
              Node.at(nodes, i + 1).text(),
              TypeText.of(Node.from(nodes.subList(0, Math.min(open, nodes.size())), i + 2)),
              Node.at(nodes, open));
      i = Node.at(nodes, open).is("(") ? open + 1 : i + 2;
    }
    return value;
  }

  private Origin call(String function, String typeArgument, Node arguments) {
    String name = TypeText.lastName(function);
    if (name.endsWith("_cast") || PASSING.contains(name)) {
      Origin inner = origin(arguments.inner());
      return typed(typeArgument, body.owner()) instanceof Origin.Own own
              && !(inner instanceof Origin.InQml)
          ? own
          : inner;
    }
    if (POINTERS.contains(name)) {
      return typed(typeArgument, body.owner());
    }
    Optional<NativeClass> owner =
        name.equals(function)
            ? program.ownerOf(body)
            : program.find(
                function.substring(0, Math.max(0, function.length() - name.length() - 2)),
                body.owner(),
                body.source().path());
    Origin holder = owner.<Origin>map(Origin.Own::new).orElse(Origin.unknown());
    Origin result = member(holder, name, typeArgument, arguments);
    // A base that makes singletons gives its template's parameter, or is a library's.
    return !(result instanceof Origin.Own) && function.matches(".+::(instance|getInstance|self)")
        ? holder
        : result;
  }

  private Origin member(Origin holder, String name, String typeArguments, Node arguments) {
    boolean isCall = arguments.is("(");
    if (holder instanceof Origin.Own own) {
      for (NativeClass type : program.lineOf(own.type())) {
        Optional<String> found =
            isCall
                ? type.methods.stream()
                    .filter(method -> method.name().equals(name))
                    .map(NativeClass.Method::result)
                    .findFirst()
                : Optional.ofNullable(type.variables.get(name));
        if (found.isPresent()) {
          return typed(found.get(), type.name);
        }
      }
    }
    if (name.equals("rootObject")
        || name.equals("rootObjects")
        || (holder.equals(new Origin.Foreign("QQmlComponent"))
            && name.matches("create.*|beginCreate"))) {
      return new Origin.InQml("");
    }
    if (name.equals("findChild")
        && (holder instanceof Origin.InQml || typeArguments.contains("QQuickItem"))) {
      return arguments.arguments().stream()
          .findFirst()
          .flatMap(this::literal)
          .filter(text -> !text.text().isEmpty())
          .<Origin>map(text -> new Origin.InQml(text.text()))
          .orElse(Origin.unknown());
    }
    return isCall && SAME.contains(name) && !(holder instanceof Origin.Several)
        ? holder
        : Origin.unknown();
  }

  private Origin variable(String name) {
    Optional<NativeClass> owner = program.ownerOf(body);
    if (name.equals("this")) {
      return owner.<Origin>map(Origin.Own::new).orElse(Origin.unknown());
    }
    Optional<String> local =
        localType(name)
            .or(
                () ->
                    body.parameters().stream()
                        .filter(found -> found.name().equals(name))
                        .map(NativeClass.Parameter::type)
                        .findFirst());
    Origin declared =
        local
            .map(type -> typed(type, body.owner()))
            .orElseGet(
                () ->
                    member(
                        owner.<Origin>map(Origin.Own::new).orElse(Origin.unknown()),
                        name,
                        "",
                        Node.NONE));
    if (declared.equals(LIST_OF_OBJECTS)
        || (declared.equals(LIST_OF_VARIANTS) && local.isPresent() && !isPassedOn(name))) {
      return elementsOf(
          name,
          local.isPresent() || owner.isEmpty() ? List.of(body) : program.bodiesOf(owner.get()));
    }
    if (!(declared instanceof Origin.Foreign foreign)
        || !foreign.type().matches("auto|QObject|QQuickItem|QQuickWindow|QAbstract\\w+Model|")) {
      return declared;
    }
    // The type says too little, so what is assigned decides.
    Set<Origin> values = new LinkedHashSet<>();
    for (Body other :
        local.isPresent() || owner.isEmpty() ? List.of(body) : program.bodiesOf(owner.get())) {
      valuesOf(name, other.nodes())
          .forEach(value -> values.add(new Expressions(program, other, steps).origin(value)));
    }
    if (values.isEmpty() && declared.equals(Origin.unknown())) {
      List<Node> global = program.global(name, body.source().path());
      List<Node> shorthand = global.isEmpty() ? program.shorthand(name) : List.of();
      return shorthand.isEmpty()
          ? typed(TypeText.declared(global).type(), body.owner())
          : origin(shorthand);
    }
    return Origin.either(values).equals(Origin.unknown()) ? declared : Origin.either(values);
  }

  /** Whether a local is the argument of a call, which may change it. */
  private boolean isPassedOn(String name) {
    return Node.flat(body.nodes()).stream()
        .filter(node -> node.is("("))
        .flatMap(call -> call.arguments().stream())
        .anyMatch(
            argument -> argument.size() <= 2 && Node.at(argument, argument.size() - 1).is(name));
  }

  /** A list of plain objects has the class of all that is put in it, if that is one. */
  private Origin elementsOf(String list, List<Body> bodies) {
    Set<Origin> elements = new HashSet<>();
    for (Body other : bodies) {
      List<List<Node>> added = new ArrayList<>();
      valuesOf(list, other.nodes())
          .forEach(
              value ->
                  added.addAll(
                      value.get(0).is("{") ? value.get(0).arguments() : Node.split(value)));
      Node.visit(
          other.nodes(),
          (nodes, i) -> {
            if (nodes.get(i).is(list)
                && Node.at(nodes, i + 2).text().matches("append|prepend|insert|push_\\w+")) {
              List<List<Node>> arguments = Node.at(nodes, i + 3).arguments();
              added.addAll(arguments.subList(Math.max(0, arguments.size() - 1), arguments.size()));
            } else if (nodes.get(i).is(list)
                && (Node.at(nodes, i + 1).is("<<") || Node.at(nodes, i + 1).is("+="))) {
              added.add(untilEnd(nodes, i + 2));
            }
          });
      added.forEach(value -> elements.add(new Expressions(program, other, steps).origin(value)));
    }
    return elements.size() == 1 && elements.iterator().next() instanceof Origin.Own own
        ? new Origin.Several(own.type())
        : Origin.unknown();
  }

  /**
   * The type in the only declaration of a name in the function; empty text if there are several.
   */
  private Optional<String> localType(String name) {
    Set<String> types = new HashSet<>();
    Node.visit(
        body.nodes(),
        (nodes, i) -> {
          if (nodes.get(i).is(name)
              && Set.of(";", "=", "(", "{", ":").contains(Node.at(nodes, i + 1).text())) {
            int start = i;
            while (start > 0
                && i - start < 24
                && (nodes.get(start - 1).isName()
                    ? !NO_TYPES.contains(nodes.get(start - 1).text())
                    : Set.of("::", "*", "&", "<", ">").contains(nodes.get(start - 1).text()))) {
              start--;
            }
            String type = TypeText.of(nodes.subList(start, i));
            if (type.matches("[\\w:].*[^:<]|\\w")
                && Set.of("", ";", "{", ":").contains(Node.at(nodes, start - 1).text())) {
              types.add(type);
            }
          }
        });
    return types.size() > 1 ? Optional.of("") : types.stream().findFirst();
  }

  /** What is assigned to a name or initialises it, but for null. */
  private static List<List<Node>> valuesOf(String name, List<Node> within) {
    List<List<Node>> values = new ArrayList<>();
    Node.visit(
        within,
        (nodes, i) -> {
          Node next = Node.at(nodes, i + 1);
          if (nodes.get(i).is(name) && (next.is("=") || next.is("(") || next.is("{"))) {
            values.add(next.isGroup() ? next.inner() : untilEnd(nodes, i + 2));
          }
        });
    values.removeIf(value -> value.isEmpty() || value.get(0).is("nullptr") || value.get(0).is("0"));
    return values;
  }

  static List<Node> untilEnd(List<Node> nodes, int start) {
    List<Node> rest = Node.from(nodes, start);
    int end = Node.indexOf(rest, ";");
    return end < 0 ? rest : rest.subList(0, end);
  }

  /** The expression before the {@code .} or {@code ->} of a call whose name is at an index. */
  static List<Node> receiverOf(List<Node> nodes, int name) {
    if (!Node.at(nodes, name - 1).is(".") && !Node.at(nodes, name - 1).is("->")) {
      return List.of();
    }
    int start = name - 1;
    while (start > 0 && name - start < 60 && joins(nodes.get(start - 1), nodes.get(start))) {
      start--;
      while (nodes.get(start).is(">")
          && start > 0
          && name - start < 60
          && !nodes.get(start).is("<")) {
        start = openingOf(nodes, start);
      }
    }
    return nodes.subList(start, name - 1);
  }

  private static int openingOf(List<Node> nodes, int close) {
    int open = close - 1;
    while (open > 0 && close - open < 30 && !nodes.get(open).is("<")) {
      open--;
    }
    return open;
  }

  private static boolean joins(Node left, Node right) {
    boolean isLink = right.is(".") || right.is("->") || right.is("::");
    if (right.isName()) {
      return left.is(".") || left.is("->") || left.is("::");
    }
    return (left.isName() && !NO_TYPES.contains(left.text()))
        || (left.is(">") && right.is("("))
        || ((left.is("(") || left.is("[")) && (isLink || right.is("[")));
  }

  private Origin typed(String text, String scope) {
    String type = program.unaliased(text);
    String outer = TypeText.lastName(TypeText.outer(type));
    String wanted =
        POINTERS.contains(outer) || LISTS.contains(outer) ? TypeText.argument(type) : type;
    Optional<NativeClass> found = program.find(wanted, scope, body.source().path());
    return LISTS.contains(outer)
        ? found
            .<Origin>map(Origin.Several::new)
            .orElse(wanted.equals("QObject*") ? LIST_OF_OBJECTS : new Origin.Foreign(outer))
        : found.<Origin>map(Origin.Own::new).orElse(new Origin.Foreign(TypeText.outer(wanted)));
  }
}
