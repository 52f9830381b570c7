package org.qml2cpp.headers;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;

/**
 * A token, or a pair of brackets with what is between them. So {@code f(a, b)} is two nodes.
 *
 * @param text of a string its content, and of a group its opening bracket
 */
record Node(Kind kind, String text, int offset, List<Node> inner) {
  enum Kind {
    NAME,
    STRING,
    VALUE,
    SIGN,
    GROUP
  }

  static final Node NONE = new Node(Kind.SIGN, "", 0, List.of());

  /** The node at an index, or one that matches nothing. */
  static Node at(List<Node> nodes, int index) {
    return index >= 0 && index < nodes.size() ? nodes.get(index) : NONE;
  }

  static List<Node> from(List<Node> nodes, int index) {
    return nodes.subList(Math.min(index, nodes.size()), nodes.size());
  }

  static int indexOf(List<Node> nodes, String word) {
    for (int i = 0; i < nodes.size(); i++) {
      if (nodes.get(i).is(word)) {
        return i;
      }
    }
    return -1;
  }

  boolean is(String word) {
    return kind != Kind.STRING && text.equals(word);
  }

  boolean isName() {
    return kind == Kind.NAME;
  }

  boolean isGroup() {
    return kind == Kind.GROUP;
  }

  /** Whether it is written as macros are. */
  boolean isShouted() {
    return isName() && text.length() > 1 && text.chars().noneMatch(Character::isLowerCase);
  }

  Node movedTo(int place) {
    return new Node(kind, text, place, inner);
  }

  /** The parts of a group between its commas. */
  List<List<Node>> arguments() {
    return split(inner);
  }

  static List<List<Node>> split(List<Node> nodes) {
    List<List<Node>> parts = new ArrayList<>();
    int start = 0;
    for (int i = 0; i < nodes.size(); i = Math.max(i + 1, afterAngles(nodes, i))) {
      if (nodes.get(i).is(",")) {
        parts.add(nodes.subList(start, i));
        start = i + 1;
      }
    }
    if (start < nodes.size()) {
      parts.add(from(nodes, start));
    }
    return parts;
  }

  /** The index after a template's arguments, if they start at this one; else the same. */
  static int afterAngles(List<Node> nodes, int start) {
    int depth = 0;
    for (int i = start;
        at(nodes, start).is("<")
            && i < Math.min(nodes.size(), start + 200)
            && !nodes.get(i).is(";");
        i++) {
      depth += nodes.get(i).is("<") ? 1 : nodes.get(i).is(">") ? -1 : 0;
      if (depth == 0) {
        return i + 1;
      }
    }
    return start;
  }

  /** Some nodes and all that is inside them, in the order of the text. */
  static List<Node> flat(List<Node> nodes) {
    List<Node> all = new ArrayList<>();
    addFlat(nodes, all);
    return all;
  }

  private static void addFlat(List<Node> nodes, List<Node> all) {
    for (Node node : nodes) {
      all.add(node);
      addFlat(node.inner, all);
    }
  }

  /** Calls an action with every place in some nodes, at any depth. */
  static void visit(List<Node> nodes, BiConsumer<List<Node>, Integer> action) {
    for (int i = 0; i < nodes.size(); i++) {
      if (nodes.get(i).isName()) {
        action.accept(nodes, i);
      }
      visit(nodes.get(i).inner, action);
    }
  }
}
