package org.qml2cpp.analysis.link;

import org.qml2cpp.analysis.scene.SceneObject;
import org.qml2cpp.diagnostic.Position;
import org.qml2cpp.types.ObjectType;
import org.qml2cpp.types.QmlFile;

/** Something that the linker follows from one place in the QML to another. */
public sealed interface Value
    permits Value.Tracked,
        Value.Joined,
        Value.Instance,
        Value.Signal,
        Value.Url,
        Value.Key,
        Closure,
        Composite {

  /** What comes from C++. Every use of one goes into the {@link Trace}. */
  sealed interface Tracked extends Value {
    /** What it starts from. */
    Origin origin();

    /** The number of steps from there. */
    int depth();
  }

  /** Where QML first gets hold of something from C++. */
  sealed interface Origin extends Tracked {
    @Override
    default Origin origin() {
      return this;
    }

    @Override
    default int depth() {
      return 0;
    }
  }

  /** A context name or a required property, as the wrapper of one file gives it. */
  record Provided(QmlFile owner, String name) implements Origin {}

  /**
   * Any object of a class whose members are known exactly. Here {@code Store} and {@code todos} are
   * two:
   *
   * <pre>
   * ListView {
   *     model: Store.todos }
   * </pre>
   *
   * @param isObject false for the name of a type that is no singleton, which has only enums
   */
  record Typed(ObjectType type, boolean isObject) implements Origin {
    public static Typed objectOf(ObjectType type) {
      return new Typed(type, true);
    }
  }

  /** A property of something from C++, a role of a row, or a method's result. */
  record Derived(Tracked base, String name, boolean isResult) implements Tracked {
    @Override
    public Origin origin() {
      return base.origin();
    }

    @Override
    public int depth() {
      return base.depth() + 1;
    }
  }

  /** Any row of a model: a delegate's {@code model}, or what {@code get} gives. */
  record Row(Tracked model) implements Tracked {
    @Override
    public Origin origin() {
      return model.origin();
    }

    @Override
    public int depth() {
      return model.depth() + 1;
    }
  }

  /** A text of which something from C++ is a part. */
  record Joined(Tracked part) implements Value {}

  /** An object of a scene. */
  record Instance(SceneObject object) implements Value {}

  /** A signal of such an object. */
  record Signal(SceneObject sender, String name) implements Value {}

  /** The URL of a QML file, or a component that is made from it. */
  record Url(QmlFile file) implements Value {}

  /** A key that a script has given an object, and the sort of value that it gave. */
  record Key(String name, Position position, Operand operand) implements Value {}
}
