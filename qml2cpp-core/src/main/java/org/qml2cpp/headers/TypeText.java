package org.qml2cpp.headers;

import java.util.List;
import java.util.Set;

/** Spells and takes apart the types in declarations. */
public final class TypeText {
  private static final Set<String> NOISE =
      Set.of(
          "const volatile struct class enum typename static virtual inline explicit constexpr extern mutable friend &"
              .split(" ", -1));
  private static final Set<String> BUILT_IN =
      Set.of("int long short char double float bool unsigned signed void".split(" ", -1));

  private TypeText() {}

  static String of(List<Node> nodes) {
    StringBuilder text = new StringBuilder();
    boolean afterName = false;
    int angles = 0;
    for (Node node : nodes) {
      angles += node.is("<") ? 1 : node.is(">") ? -1 : 0;
      boolean isDecoration =
          node.isShouted()
              && (Marks.isQts(node.text())
                  || node.text().endsWith("_EXPORT")
                  || node.text().endsWith("_API"));
      if (node.is("(") && angles > 0) {
        text.append('(').append(of(node.inner())).append(')'); // as in std::function<void(int)>
        afterName = false;
      } else if (!node.isGroup() && !NOISE.contains(node.text()) && !isDecoration) {
        text.append(afterName && node.isName() ? " " : "").append(node.text());
        afterName = node.isName();
      }
    }
    return text.toString();
  }

  /** A parameter or a variable, up to its default or first value. */
  static NativeClass.Parameter declared(List<Node> nodes) {
    int equals = Node.indexOf(nodes, "=");
    int end = equals < 0 ? nodes.size() : equals;
    while (Node.at(nodes, end - 1).isGroup()) {
      end--;
    }
    Node last = Node.at(nodes, end - 1);
    String before = of(nodes.subList(0, Math.max(0, end - 1)));
    boolean isNamed =
        last.isName()
            && !before.isEmpty()
            && !before.endsWith("::")
            && !BUILT_IN.contains(last.text())
            && !NOISE.contains(last.text());
    return new NativeClass.Parameter(
        isNamed ? last.text() : "", isNamed ? before : of(nodes.subList(0, end)), equals >= 0);
  }

  static List<NativeClass.Parameter> parameters(Node group) {
    return group.arguments().stream()
        .map(TypeText::declared)
        .filter(found -> !Set.of("void", "QPrivateSignal").contains(found.type()))
        .toList();
  }

  /** The name after the last {@code ::}. */
  public static String lastName(String type) {
    return type.substring(type.lastIndexOf(':') + 1);
  }

  /** The name before a template's arguments, or the whole type, without stars. */
  public static String outer(String type) {
    return (type.indexOf('<') < 0 ? type : type.substring(0, type.indexOf('<'))).replace("*", "");
  }

  /** A template's arguments, or an empty text. */
  public static String argument(String type) {
    int open = type.indexOf('<');
    return open < 0 || type.lastIndexOf('>') < open
        ? ""
        : type.substring(open + 1, type.lastIndexOf('>'));
  }
}
