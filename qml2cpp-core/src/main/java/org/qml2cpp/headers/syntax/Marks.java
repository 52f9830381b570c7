package org.qml2cpp.headers.syntax;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.qml2cpp.headers.Node;
import org.qml2cpp.headers.QtMacros;

/** Qt's macros in a class or a namespace. */
final class Marks {

  /** Those that are part of the declaration after them. */
  private static final Set<String> PREFIXES =
      Set.of("Q_INVOKABLE", "Q_SCRIPTABLE", "Q_SIGNAL", "Q_SLOT", "Q_SIGNALS", "Q_SLOTS");

  private Marks() {}

  static boolean standsAlone(Node macro) {
    return macro.isUpperCase() && QtMacros.has(macro.text()) && !PREFIXES.contains(macro.text());
  }

  static void apply(String macro, List<Node> inner, NativeClass type) {
    List<List<Node>> arguments = Node.split(inner);
    List<Node> first = arguments.isEmpty() ? List.of() : arguments.get(0);
    List<Node> last = arguments.isEmpty() ? List.of() : arguments.get(arguments.size() - 1);
    switch (macro) {
      case "Q_OBJECT" -> type.kind = type.isNamespace ? type.kind : NativeClass.Kind.OBJECT;
      case "Q_GADGET", "Q_GADGET_EXPORT" -> type.kind = NativeClass.Kind.GADGET;
      case "Q_NAMESPACE", "Q_NAMESPACE_EXPORT" -> type.kind = NativeClass.Kind.NAMESPACE;
      case "Q_PROPERTY" -> property(inner, type);
      case "Q_PRIVATE_PROPERTY" -> property(last, type);
      case "Q_ENUM", "Q_ENUMS", "Q_ENUM_NS", "Q_FLAG", "Q_FLAGS", "Q_FLAG_NS" -> {
        int i = 0;
        while (i < inner.size()) {
          TypeParser.Parsed name = TypeParser.PLAIN.nameAt(inner, i);
          i = name == null ? i + 1 : name.end();
          if (name != null) {
            type.registered.put(name.type().last().name(), name.type());
          }
        }
      }
      case "Q_DECLARE_FLAGS" ->
          type.flags.put(Node.at(inner, 0).text(), Node.at(last, last.size() - 1).text());
      case "Q_CLASSINFO" ->
          type.marks.put(Node.at(inner, 0).text(), TypeName.of(Node.at(last, 0).text()));
      case "Q_GLOBAL_STATIC", "Q_GLOBAL_STATIC_WITH_ARGS", "Q_APPLICATION_STATIC" -> {
        if (arguments.size() > 1) {
          type.variables.put(
              Node.at(arguments.get(1), 0).text(),
              new NativeClass.Variable(TypeParser.PLAIN.endingIn(first), false, true, false));
        }
      }
      default -> type.marks.put(macro, TypeParser.PLAIN.endingIn(first));
    }
  }

  private static void property(List<Node> nodes, NativeClass type) {
    int first = 2;
    while (first < nodes.size()
        && !(QtMacros.isPropertyClause(nodes.get(first).text()) && nodes.get(first - 1).isName())) {
      first++;
    }
    Node name = Node.at(nodes, first - 1);
    // Without a clause after it, there is no telling which word is the name.
    if (!name.isName() || first >= nodes.size()) {
      type.unknownPart = "Q_PROPERTY";
      return;
    }
    Map<String, String> clauses = new HashMap<>();
    for (int i = first; i < nodes.size(); i++) {
      Node value = Node.at(nodes, i + 1);
      clauses.put(
          nodes.get(i).text(), value.is("(") ? Node.at(value.inner(), 0).text() : value.text());
    }
    boolean isConstant = clauses.containsKey("CONSTANT");
    type.properties.add(
        new NativeClass.Field(
            name.text(),
            TypeParser.PLAIN.endingIn(
                nodes.subList(0, nodes.get(first - 2).is(",") ? first - 2 : first - 1)),
            clauses.getOrDefault("READ", ""),
            clauses.getOrDefault("WRITE", ""),
            clauses.getOrDefault("MEMBER", ""),
            clauses.containsKey("WRITE") || (clauses.containsKey("MEMBER") && !isConstant),
            clauses.getOrDefault("NOTIFY", ""),
            isConstant || clauses.containsKey("NOTIFY") || clauses.containsKey("BINDABLE"),
            clauses.containsKey("FINAL"),
            name.offset()));
  }
}
