package org.qml2cpp.headers;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.qml2cpp.diagnostic.SourceFile;

/** What one file declares and defines. Each statement that is not understood is skipped alone. */
final class Declarations {
  private static final Set<String> ACCESS = Set.of("public", "protected", "private");
  private static final Set<String> NOT_FUNCTIONS =
      Set.of("decltype", "alignas", "__attribute__", "__declspec", "noexcept", "Q_REVISION");

  /** A class or namespace while it is read. */
  private static final class Section {
    final NativeClass type;
    final boolean isClass;
    boolean isPrivate;
    NativeClass.Sort sort = NativeClass.Sort.PLAIN;

    Section(NativeClass type, boolean isClass) {
      this.type = type;
      this.isClass = isClass;
    }

    String qualified(String name) {
      return type.name.isEmpty() || name.isEmpty() ? type.name + name : type.name + "::" + name;
    }
  }

  final List<NativeClass> classes = new ArrayList<>();
  final List<Body> bodies = new ArrayList<>();
  final Map<String, String> aliases = new HashMap<>();

  /** The statements outside any function that declare a variable, by its name. */
  final Map<String, List<Node>> globals = new HashMap<>();

  final SourceFile source;
  private final Map<String, NativeClass> namespaces = new LinkedHashMap<>();

  private Declarations(SourceFile source) {
    this.source = source;
  }

  static Declarations of(SourceFile source, List<Node> nodes) {
    Declarations file = new Declarations(source);
    file.read(nodes, new Section(new NativeClass("", source.at(0)), false));
    file.namespaces.values().stream()
        .filter(type -> type.kind == NativeClass.Kind.NAMESPACE)
        .forEach(file.classes::add);
    return file;
  }

  private void read(List<Node> nodes, Section section) {
    int i = 0;
    while (i < nodes.size()) {
      int next = section.isClass ? afterLabel(nodes, i, section) : i;
      next = next > i ? next : afterMacro(nodes, i, section);
      if (next == i) {
        next = endOfStatement(nodes, i);
        statement(nodes.subList(i, nodes.get(next - 1).is(";") ? next - 1 : next), section);
      }
      i = next;
    }
  }

  private static int afterLabel(List<Node> nodes, int start, Section section) {
    Node first = nodes.get(start);
    Node second = Node.at(nodes, start + 1);
    boolean isSignals = first.is("signals") || first.is("Q_SIGNALS");
    boolean isSlots = second.is("slots") || second.is("Q_SLOTS");
    int colon = start + (isSlots ? 2 : 1);
    colon += Node.at(nodes, colon).is("Q_REVISION") ? 2 : 0;
    if (!(isSignals || ACCESS.contains(first.text())) || !Node.at(nodes, colon).is(":")) {
      return start;
    }
    section.isPrivate = first.is("private");
    section.sort =
        isSignals
            ? NativeClass.Sort.SIGNAL
            : isSlots ? NativeClass.Sort.SLOT : NativeClass.Sort.PLAIN;
    return colon + 1;
  }

  private int afterMacro(List<Node> nodes, int start, Section section) {
    Node macro = nodes.get(start);
    Node next = Node.at(nodes, start + 1);
    int end = start + (next.is("(") ? 2 : 1);
    if (macro.is("Q_PRIVATE_SLOT")) {
      next.arguments().stream().skip(1).forEach(signature -> function(signature, section));
    } else if (Marks.standsAlone(macro)) {
      Marks.apply(macro.text(), next.is("(") ? next.inner() : List.of(), section.type);
      section.isPrivate |= macro.is("Q_OBJECT") || macro.is("Q_GADGET");
    } else if (macro.isShouted()
        && !Marks.isQts(macro.text())
        && !macro.is(section.type.simpleName())
        && (next.is("(") ? !Node.at(nodes, end).is("{") : standsOnItsLine(macro, next))) {
      section.type.unknownMacro = macro.text();
    } else {
      return start;
    }
    return end;
  }

  private boolean standsOnItsLine(Node macro, Node next) {
    return macro.text().contains("_")
        && (next.equals(Node.NONE)
            || source.at(macro.offset()).line() < source.at(next.offset()).line());
  }

  /** A statement ends at a semicolon, or with the braces of a function or a namespace. */
  private static int endOfStatement(List<Node> nodes, int start) {
    boolean takesBody = false;
    boolean inInitialisers = false;
    for (int i = start; i < nodes.size(); i++) {
      Node node = nodes.get(i);
      if (node.is(";")
          || (node.is("{") && takesBody && (!inInitialisers || nodes.get(i - 1).isGroup()))) {
        return i + 1;
      }
      inInitialisers |=
          takesBody && node.is(":") && nodes.get(i - 1).isGroup() && !nodes.get(start).is("class");
      takesBody |= node.is("(") || node.is("namespace") || node.kind() == Node.Kind.STRING;
    }
    return nodes.size();
  }

  private void statement(List<Node> whole, Section section) {
    List<Node> nodes =
        Node.at(whole, 0).is("template") ? Node.from(whole, Node.afterAngles(whole, 1)) : whole;
    boolean isTypedef = Node.at(nodes, 0).is("typedef");
    nodes = isTypedef || Node.at(nodes, 0).is("inline") ? Node.from(nodes, 1) : nodes;
    Node first = Node.at(nodes, 0);
    int braces = Node.indexOf(nodes, "{");
    if (first.is("namespace") && braces > 0) {
      String name = section.qualified(TypeText.of(nodes.subList(1, braces)));
      read(
          nodes.get(braces).inner(),
          new Section(
              namespaces.computeIfAbsent(
                  name, key -> new NativeClass(name, source.at(first.offset()))),
              false));
    } else if (first.is("extern") && braces == 2) {
      read(nodes.get(braces).inner(), section);
    } else if (first.is("enum") && braces > 0) {
      List<String> keys =
          nodes.get(braces).arguments().stream()
              .map(key -> Node.at(key, 0))
              .filter(Node::isName)
              .map(Node::text)
              .distinct()
              .toList();
      section.type.enums.put(
          isTypedef
              ? Node.at(nodes, braces + 1).text()
              : TypeText.lastName(nameIn(nodes.subList(1, braces))),
          keys);
    } else if ((first.is("class") || first.is("struct"))
        && braces > 0
        && !nodes.get(braces - 1).is("(")) {
      type(nodes.subList(0, braces), nodes.get(braces), section);
    } else if (first.is("using") && Node.at(nodes, 2).is("=")) {
      aliases.put(nodes.get(1).text(), TypeText.of(Node.from(nodes, 3)));
    } else if (isTypedef) {
      aliases.put(TypeText.declared(nodes).name(), TypeText.declared(nodes).type());
    } else if (!first.is("friend") && !first.is("using") && !function(nodes, section)) {
      NativeClass.Parameter variable = TypeText.declared(nodes);
      section.type.variables.put(variable.name(), variable.type());
      globals.putIfAbsent(variable.name(), List.copyOf(nodes));
    }
  }

  /** The name in the head of a class or an enum, which may have macros before it. */
  private static String nameIn(List<Node> head) {
    int colon = Node.indexOf(head, ":");
    String text =
        TypeText.outer(
            TypeText.of(
                head.subList(0, colon < 0 ? head.size() : colon).stream()
                    .filter(node -> !node.is("final"))
                    .toList()));
    return text.substring(text.lastIndexOf(' ') + 1);
  }

  private void type(List<Node> head, Node body, Section outer) {
    NativeClass type =
        new NativeClass(outer.qualified(nameIn(head)), source.at(head.get(0).offset()));
    int colon = Node.indexOf(head, ":");
    Node.split(colon < 0 ? List.of() : Node.from(head, colon + 1)).stream()
        .findFirst()
        .ifPresent(
            base ->
                type.base =
                    TypeText.of(
                        base.stream().filter(node -> !ACCESS.contains(node.text())).toList()));
    classes.add(type);
    Section section = new Section(type, true);
    section.isPrivate = head.get(0).is("class");
    read(body.inner(), section);
  }

  /** False if the statement is no function. */
  private boolean function(List<Node> nodes, Section section) {
    int open = 0;
    while (open < nodes.size()
        && !nodes.get(open).is("=")
        && !(nodes.get(open).is("(") && mayNameFunction(nodes, open - 1))) {
      open = Math.max(open + 1, Node.afterAngles(nodes, open));
    }
    if (!Node.at(nodes, open).is("(")) {
      return false;
    }
    String name = nodes.get(open - 1).text();
    int start = open - 1;
    while (Node.at(nodes, start - 1).is("::") && Node.at(nodes, start - 2).isName()) {
      start -= 2;
    }
    List<NativeClass.Parameter> parameters = TypeText.parameters(nodes.get(open));
    List<Node> rest = Node.from(nodes, open + 1);
    if (Node.at(rest, rest.size() - 1).is("{")) {
      bodies.add(
          new Body(
              source,
              section.qualified(TypeText.of(nodes.subList(start, Math.max(start, open - 2)))),
              name,
              parameters,
              List.copyOf(rest))); // a view would keep the whole file
    }
    List<Node> before = nodes.subList(0, start);
    if (section.isClass && !name.equals(section.type.simpleName())) {
      int arrow = Node.indexOf(rest, "->");
      String result =
          TypeText.of(arrow < 0 ? before : Node.from(rest, arrow + 1))
              .replaceFirst("( ?(override|final)|=0)+$", "");
      section.type.methods.add(
          new NativeClass.Method(
              name, sortOf(before, section.sort), section.isPrivate, result, parameters));
    }
    return true;
  }

  private static boolean mayNameFunction(List<Node> nodes, int index) {
    Node name = Node.at(nodes, index);
    return name.isName() && !NOT_FUNCTIONS.contains(name.text()) && !Marks.isQts(name.text());
  }

  private static NativeClass.Sort sortOf(List<Node> prefix, NativeClass.Sort ofSection) {
    if (Node.indexOf(prefix, "Q_SIGNAL") >= 0) {
      return NativeClass.Sort.SIGNAL;
    }
    if (Node.indexOf(prefix, "Q_SLOT") >= 0) {
      return NativeClass.Sort.SLOT;
    }
    boolean isMarked =
        Node.indexOf(prefix, "Q_INVOKABLE") >= 0 || Node.indexOf(prefix, "Q_SCRIPTABLE") >= 0;
    return isMarked && ofSection == NativeClass.Sort.PLAIN ? NativeClass.Sort.INVOKABLE : ofSection;
  }
}
