package org.qml2cpp.types;

/**
 * A property of an object type.
 *
 * @param assignable whether QML may assign to it
 * @param isNewlyAssignable whether it is read-only in some version of Qt that the project may use
 */
public record Property(String name, QmlType type, boolean assignable, boolean isNewlyAssignable) {
  public Property(String name, QmlType type, boolean assignable) {
    this(name, type, assignable, false);
  }
}
