package org.qml2cpp.cpp;

import org.qml2cpp.model.Attribute;

/**
 * The accessors of a property or a context value. A name is empty if there is no such member.
 *
 * @param initial the pure virtual that gives its first value
 * @param writable as the engine's meta-object says
 */
record CppProperty(
    Text qml,
    CppType type,
    String getter,
    String setter,
    String changed,
    String initial,
    boolean writable,
    boolean inherited) {

  /** Claims the names of an attribute's accessors. */
  static CppProperty of(
      Attribute attribute, Naming naming, Scope scope, boolean notifies, boolean asksForValue) {
    String stem = Identifiers.of(attribute.name().stem());
    String capital = Identifiers.capitalize(stem);
    return new CppProperty(
        new Text(attribute.name().qml()),
        CppType.of(attribute.type(), naming),
        scope.claim(stem),
        attribute.settable() ? scope.claim("set" + capital) : "",
        notifies ? scope.claim(stem + "Changed") : "",
        asksForValue ? scope.claim("initialValueFor" + capital) : "",
        attribute.writable(),
        attribute.inherited());
  }
}
