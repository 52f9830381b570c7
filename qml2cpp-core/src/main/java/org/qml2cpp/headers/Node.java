package org.qml2cpp.headers;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/**
 * A token, or a pair of brackets with what is between them. So {@code f(a, b)} is two nodes.
 *
 * @param text of a string its content, and of a group its opening bracket
 */
public record Node(Kind kind, String text, int offset, List<Node> inner) {
  public enum Kind {
    NAME,
    STRING,
    VALUE,
    SIGN,
    GROUP,
    /** An include inside brackets whose file is not known. The text is its path. */
    MISSING_INCLUDE
  }

  public static final Node NONE = new Node(Kind.SIGN, "", 0, List.of());

  /** The node at an index, or one that matches nothing. */
  public static Node at(List<Node> nodes, int index) {
    return index >= 0 && index < nodes.size() ? nodes.get(index) : NONE;
  }

  public static List<Node> from(List<Node> nodes, int index) {
    return nodes.subList(Math.min(index, nodes.size()), nodes.size());
  }

  public static int indexOf(List<Node> nodes, String word) {
    for (int i = 0; i < nodes.size(); i++) {
      if (nodes.get(i).is(word)) {
        return i;
      }
    }
    return -1;
  }

  public boolean is(String word) {
    return kind != Kind.STRING && text.equals(word);
  }

  public boolean isName() {
    return kind == Kind.NAME;
  }

  public boolean isGroup() {
    return kind == Kind.GROUP;
  }

  /** Whether it is a name in upper case, as macros are. */
  public boolean isUpperCase() {
    if (!isName() || text.length() < 2) {
      return false;
    }
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) >= 'a') {
        return false;
      }
    }
    return true;
  }

  public Node movedTo(int place) {
    return new Node(kind, text, place, inner);
  }

  /** The parts of a group between its commas. */
  public List<List<Node>> arguments() {
    return split(inner);
  }

  public static List<List<Node>> split(List<Node> nodes) {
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
  public static int afterAngles(List<Node> nodes, int start) {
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

  /** Calls an action with every token in some nodes, at any depth. */
  public static void visit(List<Node> nodes, Consumer<Node> action) {
    for (Node node : nodes) {
      if (node.isGroup()) {
        visit(node.inner, action);
      } else {
        action.accept(node);
      }
    }
  }
}
