package org.qml2cpp.headers.syntax;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.qml2cpp.headers.Node;
import org.qml2cpp.headers.QtMacros;

/** A class or namespace while it is read. It takes the declarations of its members. */
final class Section {
  private static final Set<String> NOT_FUNCTIONS =
      Set.of(
          "decltype",
          "alignas",
          "__attribute__",
          "__declspec",
          "noexcept",
          "static_assert",
          "explicit",
          "operator");

  final NativeClass type;
  boolean isPrivate;
  NativeClass.Sort sort = NativeClass.Sort.PLAIN;

  Section(NativeClass type) {
    this.type = type;
  }

  static boolean mayNameFunction(Node name) {
    return name.isName()
        && !NOT_FUNCTIONS.contains(name.text())
        && !(name.isUpperCase() && QtMacros.has(name.text()));
  }

  /** Two branches of an {@code #if} may each declare the enum. */
  void addEnum(String name, Node braces) {
    Set<String> keys = new LinkedHashSet<>(type.enums.getOrDefault(name, List.of()));
    List<Node> nodes = braces.inner();
    for (int i = 0; i < nodes.size(); i++) {
      Node node = nodes.get(i);
      boolean isFirst = i == 0 || nodes.get(i - 1).is(",");
      if (node.kind() == Node.Kind.MISSING_INCLUDE || (isFirst && Node.at(nodes, i + 1).is("("))) {
        type.openEnums.add(name);
      } else if (node.isName()
          && (isFirst || (nodes.get(i - 1).kind() != Node.Kind.SIGN && mayNameFunction(node)))) {
        keys.add(node.text()); // without a comma before it, it is the last key of another branch
      }
    }
    type.enums.put(name, List.copyOf(keys));
  }

  void addAlias(List<Node> nodes, boolean isTypedef, List<String> parameters) {
    if (Node.at(nodes, 1).is("namespace")) {
      type.usings.add(TypeParser.PLAIN.endingIn(Node.from(nodes, 2)));
    } else if (nodes.size() > 1) {
      boolean hasEquals = Node.at(nodes, 2).is("=");
      TypeName meant =
          TypeParser.PLAIN.endingIn(
              isTypedef ? nodes.subList(0, nodes.size() - 1) : Node.from(nodes, hasEquals ? 3 : 1));
      type.inheritsConstructors |=
          meant.parts().size() > 1 && meant.qualifier().last().name().equals(meant.last().name());
      // In a class, "using Base::member" changes only who may use the member.
      if (isTypedef || hasEquals || type.isNamespace) {
        type.aliases
            .computeIfAbsent(
                nodes.get(hasEquals ? 1 : nodes.size() - 1).text(), key -> new ArrayList<>(1))
            .add(new NativeClass.Alias(meant, parameters));
      }
    }
  }

  /** False if the statement is no function. */
  boolean addFunction(List<Node> nodes, List<String> templateParameters, List<Body> bodies) {
    int open = 0;
    while (open < nodes.size()
        && !nodes.get(open).is("=")
        && !nodes.get(open).is("operator")
        && !(nodes.get(open).is("(") && mayNameFunction(Node.at(nodes, open - 1)))) {
      open = Math.max(open + 1, Node.afterAngles(nodes, open));
    }
    if (Node.at(nodes, open).is("operator")) {
      addOperator(nodes, open, templateParameters, bodies);
      return true;
    }
    List<Node> rest = Node.from(nodes, open + 1);
    if (!Node.at(nodes, open).is("(")
        || (type.isNamespace && rest.isEmpty() && startsWithValue(nodes.get(open).inner()))) {
      return false;
    }
    int start = startOfName(nodes, open - 1);
    boolean isDestructor = Node.at(nodes, open - 2).is("~");
    TypeName name =
        TypeParser.PLAIN.endingIn(
            nodes.subList(start, open).stream().filter(node -> !node.is("~")).toList());
    List<Parameter> parameters = TypeParser.PLAIN.parameters(nodes.get(open));
    if (Node.at(rest, rest.size() - 1).is("{")) {
      bodies.add(new Body(type, name, parameters, templateParameters, false, rest));
    }
    if (name.parts().size() == 1 && !isDestructor) {
      List<Node> before = nodes.subList(0, start);
      TypeParser.Parsed trailing =
          Node.indexOf(rest, "->") < 0
              ? null
              : TypeParser.PLAIN.typeAt(rest, Node.indexOf(rest, "->") + 1);
      boolean isVirtual =
          Node.indexOf(before, "virtual") >= 0 || Node.indexOf(rest, "override") >= 0;
      (!type.isNamespace && name.is(type.simpleName()) ? type.constructors : type.methods)
          .add(
              new NativeClass.Method(
                  name.last().name(),
                  sortOf(before),
                  isPrivate,
                  isVirtual,
                  trailing == null ? TypeParser.PLAIN.endingIn(before) : trailing.type(),
                  parameters,
                  templateParameters,
                  nodes.get(open - 1).offset()));
    }
    return true;
  }

  /** QML cannot call one, but it may change the members of its class. */
  private void addOperator(
      List<Node> nodes, int keyword, List<String> templateParameters, List<Body> bodies) {
    int open = keyword + 2;
    while (open < nodes.size() && !nodes.get(open).is("(")) {
      open++;
    }
    if (open < nodes.size() && nodes.get(nodes.size() - 1).is("{")) {
      bodies.add(
          new Body(
              type,
              TypeParser.PLAIN.endingIn(nodes.subList(startOfName(nodes, keyword), keyword + 1)),
              TypeParser.PLAIN.parameters(nodes.get(open)),
              templateParameters,
              false,
              Node.from(nodes, open + 1)));
    }
  }

  /** Tells {@code QString uri("a")} from the declaration of a function. */
  private static boolean startsWithValue(List<Node> arguments) {
    Node first = Node.at(arguments, 0);
    return first.kind() == Node.Kind.STRING
        || first.kind() == Node.Kind.VALUE
        || first.is("{")
        || Node.at(arguments, 1).kind() == Node.Kind.STRING
        || (Node.at(arguments, 1).is("(")
            && Node.at(arguments.get(1).inner(), 0).kind() == Node.Kind.STRING);
  }

  private static int startOfName(List<Node> nodes, int last) {
    int start = Node.at(nodes, last - 1).is("~") ? last - 1 : last;
    while (Node.at(nodes, start - 1).is("::")) {
      int before = start - 2;
      if (Node.at(nodes, before).is(">")) {
        while (before > 0 && Node.afterAngles(nodes, before) != start - 1 && start - before < 50) {
          before--;
        }
        before--;
      }
      if (!Node.at(nodes, before).isName() || TypeParser.isBuiltIn(nodes.get(before))) {
        break;
      }
      start = before;
    }
    return start;
  }

  private NativeClass.Sort sortOf(List<Node> prefix) {
    if (Node.indexOf(prefix, "Q_SIGNAL") >= 0) {
      return NativeClass.Sort.SIGNAL;
    }
    if (Node.indexOf(prefix, "Q_SLOT") >= 0) {
      return NativeClass.Sort.SLOT;
    }
    boolean isMarked =
        Node.indexOf(prefix, "Q_INVOKABLE") >= 0 || Node.indexOf(prefix, "Q_SCRIPTABLE") >= 0;
    return isMarked && sort == NativeClass.Sort.PLAIN ? NativeClass.Sort.INVOKABLE : sort;
  }

  void addVariables(List<Node> nodes, List<Body> bodies) {
    TypeParser.Parsed declared = TypeParser.PLAIN.typeAt(nodes, 0);
    if (declared == null) {
      return;
    }
    List<Node> head = nodes.subList(0, declared.end());
    boolean isConst = Node.indexOf(head, "const") >= 0 || Node.indexOf(head, "constexpr") >= 0;
    for (List<Node> declarator : Node.split(Node.from(nodes, declared.end()))) {
      TypeParser.Parsed name =
          TypeParser.PLAIN.nameAt(declarator, Node.at(declarator, 0).is("*") ? 1 : 0);
      if (name == null) {
        continue;
      }
      if (name.type().parts().size() == 1) {
        TypeName held =
            Node.at(declarator, name.end()).is("[")
                ? StatementParser.arrayOf(declared.type())
                : declared.type();
        type.variables.put(
            name.type().path(),
            new NativeClass.Variable(
                held,
                isPrivate,
                type.isNamespace || Node.indexOf(head, "static") >= 0,
                isConst && held.pointers() == 0));
      }
      List<Node> value =
          Node.from(declarator, name.end() + (Node.at(declarator, name.end()).is("[") ? 1 : 0));
      if (Node.at(value, 0).is("=") || Node.at(value, 0).isGroup()) {
        bodies.add(new Body(type, name.type(), List.of(), List.of(), true, value));
      }
    }
  }
}
