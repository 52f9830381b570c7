package org.qml2cpp.types;

/**
 * A property of an object type.
 *
 * @param assignable whether QML may assign to it
 */
public record Property(String name, QmlType type, boolean assignable) {}
