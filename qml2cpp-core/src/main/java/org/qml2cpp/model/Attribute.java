package org.qml2cpp.model;

/**
 * A property of an object.
 *
 * @param writable as the engine's meta-object says
 * @param settable whether QML could assign to it, which it also can to a list of objects
 * @param required whether C++ must give its first value
 */
public record Attribute(Name name, DataType type, boolean writable, boolean settable, boolean required) {}
