package org.qml2cpp.headers;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Qt's macros in a class or a namespace. */
final class Marks {
  private static final Set<String> CLAUSES =
      Set.of(
          "READ WRITE MEMBER NOTIFY RESET CONSTANT FINAL BINDABLE REVISION DESIGNABLE SCRIPTABLE STORED USER REQUIRED VIRTUAL OVERRIDE"
              .split(" ", -1));

  /** Those that are part of the declaration after them. */
  private static final Set<String> PREFIXES =
      Set.of("Q_INVOKABLE", "Q_SCRIPTABLE", "Q_SIGNAL", "Q_SLOT", "Q_SIGNALS", "Q_SLOTS");

  private Marks() {}

  static boolean isQts(String name) {
    return name.startsWith("Q_") || name.startsWith("QT_") || name.startsWith("QML_");
  }

  static boolean standsAlone(Node macro) {
    return macro.isShouted() && isQts(macro.text()) && !PREFIXES.contains(macro.text());
  }

  static void apply(String macro, List<Node> inner, NativeClass type) {
    List<List<Node>> arguments = Node.split(inner);
    List<Node> last = arguments.isEmpty() ? List.of() : arguments.get(arguments.size() - 1);
    switch (macro) {
      case "Q_OBJECT" -> type.kind = NativeClass.Kind.OBJECT;
      case "Q_GADGET", "Q_GADGET_EXPORT" -> type.kind = NativeClass.Kind.GADGET;
      case "Q_NAMESPACE", "Q_NAMESPACE_EXPORT" -> type.kind = NativeClass.Kind.NAMESPACE;
      case "Q_PROPERTY" -> property(inner, type);
      case "Q_PRIVATE_PROPERTY" -> property(last, type);
      case "Q_ENUM", "Q_ENUMS", "Q_ENUM_NS", "Q_FLAG", "Q_FLAGS", "Q_FLAG_NS" ->
          Stream.of(TypeText.of(inner).split("[ ,]", -1))
              .map(TypeText::lastName)
              .forEach(type.registered::add);
      case "Q_DECLARE_FLAGS" ->
          type.flags.put(Node.at(inner, 0).text(), TypeText.lastName(TypeText.of(last)));
      case "Q_CLASSINFO" -> type.marks.put(Node.at(inner, 0).text(), Node.at(last, 0).text());
      default -> type.marks.put(macro, TypeText.of(inner));
    }
  }

  private static void property(List<Node> nodes, NativeClass type) {
    int first = 1;
    while (first < nodes.size() && !CLAUSES.contains(nodes.get(first).text())) {
      first++;
    }
    Node name = Node.at(nodes, first - 1);
    if (!name.isName()) {
      return;
    }
    Map<String, String> clauses = new HashMap<>();
    for (int i = first; i < nodes.size(); i++) {
      clauses.put(nodes.get(i).text(), Node.at(nodes, i + 1).text());
    }
    boolean isConstant = clauses.containsKey("CONSTANT");
    type.properties.add(
        new NativeClass.Field(
            name.text(),
            TypeText.of(
                nodes.subList(0, Node.at(nodes, first - 2).is(",") ? first - 2 : first - 1)),
            clauses.getOrDefault("READ", ""),
            clauses.containsKey("WRITE") || (clauses.containsKey("MEMBER") && !isConstant),
            clauses.getOrDefault("NOTIFY", ""),
            isConstant || clauses.containsKey("NOTIFY") || clauses.containsKey("BINDABLE")));
  }
}
