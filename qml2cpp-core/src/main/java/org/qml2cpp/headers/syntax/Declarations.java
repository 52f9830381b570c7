package org.qml2cpp.headers.syntax;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.qml2cpp.diagnostic.SourceFile;
import org.qml2cpp.headers.Node;
import org.qml2cpp.headers.QtMacros;

/** What one file declares and defines. Each statement that is not understood is skipped alone. */
public final class Declarations {
  private static final int MAX_QUALIFIERS = 20;
  private static final Set<String> ACCESS = Set.of("public", "protected", "private");

  /** Its classes, and what it puts in each namespace. */
  public final List<NativeClass> scopes = new ArrayList<>();

  public final List<Body> bodies = new ArrayList<>();
  public final SourceFile source;
  private final Map<String, NativeClass> namespaces = new HashMap<>();

  private Declarations(SourceFile source) {
    this.source = source;
  }

  public static Declarations of(SourceFile source, List<Node> nodes) {
    Declarations file = new Declarations(source);
    file.read(nodes, new Section(file.namespace("", 0)));
    return file;
  }

  private NativeClass namespace(String name, int offset) {
    NativeClass found = namespaces.get(name);
    if (found == null) {
      found = new NativeClass(name, source.at(offset), true);
      namespaces.put(name, found);
      scopes.add(found);
    }
    return found;
  }

  private void read(List<Node> nodes, Section section) {
    int i = 0;
    while (i < nodes.size()) {
      int next = section.type.isNamespace ? i : afterLabel(nodes, i, section);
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
      next.arguments().stream()
          .skip(1)
          .forEach(signature -> section.addFunction(signature, List.of(), bodies));
    } else if (Marks.standsAlone(macro)) {
      Marks.apply(macro.text(), next.is("(") ? next.inner() : List.of(), section.type);
      section.isPrivate |= macro.is("Q_OBJECT") || macro.is("Q_GADGET");
    } else if (macro.kind() == Node.Kind.MISSING_INCLUDE
        || (macro.isName()
            && !macro.is(section.type.simpleName())
            && isUnknownMacro(nodes, start, section))) {
      section.type.unknownPart = macro.text();
    } else {
      return start;
    }
    return end;
  }

  /** In a class, only a constructor or a macro has brackets after its first name. */
  private boolean isUnknownMacro(List<Node> nodes, int start, Section section) {
    Node macro = nodes.get(start);
    Node next = Node.at(nodes, start + 1);
    if (next.is("(")) {
      return !Node.at(nodes, start + 2).is("{")
          && (macro.isUpperCase()
              || (!section.type.isNamespace
                  && Section.mayNameFunction(macro)
                  && !TypeParser.isBuiltIn(macro)
                  && !Node.at(next.inner(), 0).is("*")));
    }
    return macro.isUpperCase()
        && macro.text().contains("_")
        && !QtMacros.has(macro.text())
        && (next.equals(Node.NONE)
            || next.is(";")
            || (next.isUpperCase() && QtMacros.has(next.text()) && !next.is("Q_INVOKABLE"))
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
          takesBody
              && node.is(":")
              && (nodes.get(i - 1).isGroup() || nodes.get(i - 1).is("noexcept"))
              && !nodes.get(start).is("class");
      takesBody |= node.is("(") || node.is("namespace") || node.kind() == Node.Kind.STRING;
    }
    return nodes.size();
  }

  private void statement(List<Node> whole, Section section) {
    List<String> parameters = new ArrayList<>(0);
    List<Node> nodes = whole;
    while (Node.at(nodes, 0).is("template")) {
      int end = Node.afterAngles(nodes, 1);
      for (List<Node> parameter :
          Node.split(nodes.subList(Math.min(2, end), Math.max(Math.min(2, end), end - 1)))) {
        int equals = Node.indexOf(parameter, "=");
        parameters.add(Node.at(parameter, (equals < 0 ? parameter.size() : equals) - 1).text());
      }
      nodes = Node.from(nodes, end);
    }
    boolean isTypedef = Node.at(nodes, 0).is("typedef");
    boolean isInline = Node.at(nodes, 0).is("inline");
    nodes = isTypedef || isInline ? Node.from(nodes, 1) : nodes;
    Node first = Node.at(nodes, 0);
    int braces = Node.indexOf(nodes, "{");
    boolean isClass = first.is("class") || first.is("struct");
    if (first.is("namespace") && braces > 0) {
      String name = TypeParser.spelled(nodes.subList(1, braces));
      section.type.usings.addAll(isInline ? List.of(TypeName.of(name)) : List.of());
      NativeClass inner = section.type;
      for (String part : name.split("::", MAX_QUALIFIERS)) {
        inner = namespace(inner.qualified(part), first.offset());
      }
      read(nodes.get(braces).inner(), new Section(inner));
    } else if (first.is("extern") && braces == 2) {
      read(nodes.get(braces).inner(), section);
    } else if (first.is("enum") && braces > 0) {
      section.addEnum(
          isTypedef
              ? Node.at(nodes, braces + 1).text()
              : nameIn(nodes.subList(1, braces)).last().name(),
          nodes.get(braces));
    } else if (isClass && braces > 0 && !nodes.get(braces - 1).is("(")) {
      type(
          nodes.subList(0, braces),
          nodes.get(braces),
          isTypedef ? Node.at(nodes, braces + 1) : Node.NONE,
          parameters,
          section);
    } else if (isClass && nodes.size() == 2) {
      section.type.forwardDeclared.add(nodes.get(1).text());
    } else if (first.is("using") || first.is("namespace") || isTypedef) {
      section.addAlias(nodes, isTypedef, parameters);
    } else if (first.is("friend")) {
      section.type.hasFriends = true;
    } else if (!section.addFunction(nodes, parameters, bodies)) {
      section.addVariables(nodes, bodies);
    }
  }

  /** The name in the head of a class or an enum, which may have macros before it. */
  private static TypeName nameIn(List<Node> head) {
    int colon = Node.indexOf(head, ":");
    return TypeParser.PLAIN.endingIn(
        head.subList(0, colon < 0 ? head.size() : colon).stream()
            .filter(
                node ->
                    !node.is("final")
                        && !node.is("Q_DECL_FINAL")
                        && !node.is("class")
                        && !node.is("struct"))
            .toList());
  }

  private void type(
      List<Node> head, Node body, Node typedef, List<String> parameters, Section outer) {
    TypeName name = nameIn(head);
    NativeClass type =
        new NativeClass(
            outer.type.qualified(name.is("") ? typedef.text() : name.path()),
            source.at(head.get(0).offset()),
            false);
    type.templateParameters.addAll(parameters);
    int colon = Node.indexOf(head, ":");
    Node.split(colon < 0 ? List.of() : Node.from(head, colon + 1))
        .forEach(
            base ->
                type.bases.add(
                    TypeParser.PLAIN.endingIn(
                        base.stream().filter(node -> !ACCESS.contains(node.text())).toList())));
    if (!type.name.equals(outer.type.name)) {
      scopes.add(type);
      Section section = new Section(type);
      section.isPrivate = head.get(0).is("class");
      read(body.inner(), section);
    }
  }
}
