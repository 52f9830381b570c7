package org.qml2cpp.syntax;

import java.util.List;
import java.util.Set;

/** What an object's body holds. A type is its name as written, such as {@code list<T.Item>}. */
public sealed interface Member {
  /** Where the member's name stands. */
  int offset();

  String name();

  List<QmlObject> annotations();

  /** Those of a signal or a function. */
  default List<Script.Variable> parameters() {
    return List.of();
  }

  /**
   * A property declaration. Its value, if it has one, follows as a member of its own.
   *
   * @param aliasTarget the names in an alias's target, else empty
   */
  record Property(
      int offset,
      String name,
      List<QmlObject> annotations,
      String type,
      Set<String> modifiers,
      List<String> aliasTarget)
      implements Member {
    public boolean isAlias() {
      return type.equals("alias");
    }
  }

  /** {@code required name}, which makes an inherited property required. */
  record Required(int offset, String name, List<QmlObject> annotations) implements Member {}

  /** A signal declaration. */
  record Signal(
      int offset, String name, List<QmlObject> annotations, List<Script.Variable> parameters)
      implements Member {}

  /** A function declaration. */
  record Method(int offset, String name, List<QmlObject> annotations, Script.Function function)
      implements Member {
    @Override
    public List<Script.Variable> parameters() {
      return function.parameters();
    }
  }

  /** An enum declaration. */
  record Enumeration(int offset, String name, List<QmlObject> annotations, List<Key> keys)
      implements Member {
    /** A key and its value, whether written or counted. */
    public record Key(int offset, String name, double value) {}
  }

  /** An inline component. */
  record Component(int offset, String name, List<QmlObject> annotations, QmlObject root)
      implements Member {}

  /** A script bound to a property or a signal handler; the name may be dotted. */
  record Binding(int offset, String name, List<QmlObject> annotations, Script script)
      implements Member {
    /** Whether it gives an id to its object, or to a group as in {@code anchors { id: edges }}. */
    public boolean isId() {
      return name.equals("id") || (name.endsWith(".id") && script instanceof Script.Name);
    }
  }

  /** Objects bound to a property. The name is empty for the default property. */
  record Objects(int offset, String name, List<QmlObject> annotations, List<QmlObject> objects)
      implements Member {
    /** The name for an object that acts on a property, as in {@code Behavior on x}. */
    public static final String ON = "<on>";
  }
}
