package org.qml2cpp.cpp;

import java.util.List;

/**
 * A property of a declared type.
 *
 * @param form where its value is. In a field: "value", "variant" for one that may need unwrapping
 *     or cannot be compared, "pointer" or "objects". In an object that the class makes: "child" or
 *     "view". In a getter of the user's: "computed" or "constant".
 * @param notifier the signal that QML knows, which differs from C++'s if the property is renamed
 * @param adapter the private function through which QML writes a variant or reads a list
 * @param element the class of a child or a view, or of the objects in a list
 * @param model for a view, the field that holds its model
 * @param dependents the signals of the computed properties that its setter emits too
 * @param sources for a computed one, the other properties that it is connected to
 */
record DeclaredPropertyView(
    ProvidedClassView.Stored stored,
    String form,
    String initializer,
    String notifier,
    String adapter,
    String element,
    boolean isSettable,
    boolean isRequired,
    boolean isDefault,
    boolean isVirtual,
    List<Value> childValues,
    String model,
    List<String> dependents,
    List<Source> sources,
    List<String> documentation) {
  /** The first value of a property of a child or of the base class, as a variant. */
  record Value(Text qml, String variant) {}

  /**
   * A property whose changes are those of a computed one too.
   *
   * @param object the C++ for the object that has it
   * @param signal its signal, if it is a property of the same class; else empty
   */
  record Source(String object, Text qml, String signal) {}

  /** Whether the user's class gives its value. */
  boolean isAbstract() {
    return form.equals("computed") || form.equals("constant");
  }

  /** What stands in its {@code Q_PROPERTY}. */
  String declaration() {
    CppProperty it = stored.accessors();
    boolean isReadThroughAdapter = !adapter.isEmpty() && (isAbstract() || form.equals("objects"));
    String type =
        form.equals("objects")
            ? "QQmlListProperty<" + element + "> "
            : form.equals("view")
                ? "qml2cpp::ViewBase *"
                : isReadThroughAdapter ? "QVariantList " : stored.declaredType();
    return type
        + it.qml().plain()
        + " READ "
        + (isReadThroughAdapter ? adapter : it.getter())
        + (isSettable && !isReadThroughAdapter
            ? " WRITE " + (adapter.isEmpty() ? it.setter() : adapter)
            : "")
        + (notifier.isEmpty() ? " CONSTANT" : " NOTIFY " + notifier)
        + (isRequired ? " REQUIRED" : "")
        + (isVirtual ? "" : " FINAL");
  }
}
