package org.qml2cpp.headers.values;

import java.util.List;
import org.qml2cpp.headers.scopes.Type;
import org.qml2cpp.headers.syntax.NativeClass;

/**
 * The project's functions that a call may run.
 *
 * @param overloads those that take as many arguments
 * @param isVirtual whether a subclass's function may run instead
 */
record Callee(Type.Own owner, String name, List<NativeClass.Method> overloads, boolean isVirtual) {
  boolean isConstructor() {
    return !owner.type().isNamespace && name.equals(owner.type().simpleName());
  }
}
