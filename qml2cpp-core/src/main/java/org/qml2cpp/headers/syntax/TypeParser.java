package org.qml2cpp.headers.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.qml2cpp.headers.Node;
import org.qml2cpp.headers.QtMacros;

/** Parses types and qualified names. */
final class TypeParser {
  /** Outside a function there are no local names. */
  static final TypeParser PLAIN = new TypeParser(name -> null, nodes -> new Expr.Other(List.of()));

  private static final int MAX_DEPTH = 12;
  private static final int MAX_PARTS = 20;
  private static final Set<String> SPECIFIERS =
      Set.of(
          "const volatile struct class union enum typename static virtual inline explicit constexpr consteval constinit extern mutable friend thread_local register"
              .split(" ", -1));
  private static final Set<String> BUILT_IN =
      Set.of("int long short char double float bool unsigned signed void".split(" ", -1));

  /** A type, and the index after it. */
  record Parsed(TypeName type, int end) {}

  private final Function<String, @Nullable TypeName> aliases;
  private final Function<List<Node>, Expr> expressions;

  /** Takes the aliases of a function, and a parser for the operand of {@code decltype}. */
  TypeParser(Function<String, @Nullable TypeName> aliases, Function<List<Node>, Expr> expressions) {
    this.aliases = aliases;
    this.expressions = expressions;
  }

  static boolean isBuiltIn(Node node) {
    return node.isName() && BUILT_IN.contains(node.text());
  }

  @Nullable Parsed typeAt(List<Node> nodes, int start) {
    return typeAt(nodes, start, 0);
  }

  private @Nullable Parsed typeAt(List<Node> nodes, int start, int depth) {
    int i = start;
    boolean isConst = false;
    for (Node node = Node.at(nodes, i); isDecoration(node); node = Node.at(nodes, ++i)) {
      isConst |= node.is("const");
      i += node.is("Q_REVISION") || node.text().endsWith("_X") ? 1 : 0;
    }
    Parsed name =
        isBuiltIn(Node.at(nodes, i)) ? builtInAt(nodes, i) : nameAt(nodes, i, true, depth);
    if (name == null) {
      return null;
    }
    int pointers = name.type().pointers();
    boolean isIndirect = false;
    for (i = name.end(); i < nodes.size(); i++) {
      Node node = nodes.get(i);
      if (node.is("*") || node.is("&") || node.is("&&")) {
        pointers += node.is("*") ? 1 : 0;
        isIndirect |= !node.is("&&");
      } else if (node.is("const")) {
        isConst |= !isIndirect;
      } else if (!node.is("...") && !node.is("volatile") && !node.is("Q_INVOKABLE")) {
        break;
      }
    }
    return new Parsed(new TypeName(name.type().parts(), pointers, isIndirect && !isConst), i);
  }

  private static boolean isDecoration(Node node) {
    return node.isName()
        ? SPECIFIERS.contains(node.text())
            || (node.isUpperCase()
                && (node.text().endsWith("_EXPORT")
                    || (node.text().startsWith("Q_") && QtMacros.has(node.text()))))
        : node.is("[") && Node.at(node.inner(), 0).is("[");
  }

  private static Parsed builtInAt(List<Node> nodes, int start) {
    int end = start;
    while (isBuiltIn(Node.at(nodes, end))) {
      end++;
    }
    return new Parsed(
        TypeName.of(
            end == start + 1 ? nodes.get(start).text() : spelled(nodes.subList(start, end))),
        end);
  }

  /** A qualified name in an expression, where a {@code <} may be a comparison. */
  @Nullable Parsed nameAt(List<Node> nodes, int start) {
    return nameAt(nodes, start, false, 0);
  }

  private @Nullable Parsed nameAt(List<Node> nodes, int start, boolean isType, int depth) {
    List<TypeName.Part> parts = new ArrayList<>(1);
    int pointers = 0;
    int i = start;
    if (Node.at(nodes, i).is("::")) {
      parts.add(TypeName.NONE.last());
      i++;
    }
    while (parts.size() < MAX_PARTS) {
      i += Node.at(nodes, i).is("template") ? 1 : 0;
      Node name = Node.at(nodes, i++);
      if (!name.isName()) {
        return null;
      }
      TypeName alias = parts.isEmpty() ? aliases.apply(name.text()) : null;
      int end = Node.afterAngles(nodes, i);
      if (alias != null) {
        parts.addAll(alias.parts());
        pointers = alias.pointers();
      } else if (name.is("decltype") && Node.at(nodes, i).is("(")) {
        parts.add(
            new TypeName.Part(name.text(), List.of(), expressions.apply(nodes.get(i++).inner())));
      } else if (end > i
          && areArguments(nodes.subList(i + 1, end - 1), isType, Node.at(nodes, end))) {
        parts.add(
            new TypeName.Part(
                name.text(),
                Node.split(nodes.subList(i + 1, end - 1)).stream()
                    .map(each -> argument(each, depth + 1))
                    .toList(),
                null));
        i = end;
      } else {
        parts.add(new TypeName.Part(name.text(), List.of(), null));
      }
      if (!Node.at(nodes, i).is("::") || !Node.at(nodes, i + 1).isName()) {
        break;
      }
      i++;
    }
    return new Parsed(new TypeName(parts, pointers, false), i);
  }

  private static boolean areArguments(List<Node> inner, boolean isType, Node next) {
    return inner.stream()
            .noneMatch(
                node ->
                    node.is("||") || node.is("?") || node.is("==") || (node.is("&&") && !isType))
        && (isType || next.isGroup() || next.kind() == Node.Kind.SIGN);
  }

  /** A number, or the type of a function, is kept as a name that nothing declares. */
  private TypeName argument(List<Node> nodes, int depth) {
    Parsed type = depth < MAX_DEPTH ? typeAt(nodes, 0, depth) : null;
    return type != null && type.end() == nodes.size() ? type.type() : TypeName.of(spelled(nodes));
  }

  static String spelled(List<Node> nodes) {
    StringBuilder text = new StringBuilder();
    boolean isAfterName = false;
    for (Node node : nodes) {
      if (!node.is("const") && !node.is("&")) {
        text.append(isAfterName && node.isName() ? " " : "")
            .append(node.is("(") ? "(" + spelled(node.inner()) + ")" : node.text());
        isAfterName = node.isName();
      }
    }
    return text.toString();
  }

  /** The type that some nodes end in. Macros that nothing defines may stand before it. */
  TypeName endingIn(List<Node> nodes) {
    for (int start = 0; start < Math.min(nodes.size(), MAX_PARTS); start++) {
      Parsed type = typeAt(nodes, start);
      if (type != null && type.end() == nodes.size()) {
        return type.type();
      }
    }
    return TypeName.of(spelled(nodes));
  }

  /** The parameters between a pair of brackets. */
  List<Parameter> parameters(Node group) {
    List<Parameter> all = new ArrayList<>();
    for (List<Node> nodes : group.arguments()) {
      Parsed type = typeAt(nodes, 0);
      Node name = type == null ? Node.NONE : Node.at(nodes, type.end());
      int equals = Node.indexOf(nodes, "=");
      TypeName written = type == null || name.is("(") ? TypeName.of(spelled(nodes)) : type.type();
      if (!written.is("QPrivateSignal") && !(written.is("void") && written.pointers() == 0)) {
        all.add(
            new Parameter(
                name.isName() ? name.text() : "",
                written,
                equals < 0 ? List.of() : List.copyOf(Node.from(nodes, equals + 1))));
      }
    }
    return all;
  }
}
