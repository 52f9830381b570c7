package org.qml2cpp.model;

/**
 * A property of an object.
 *
 * @param writable as the engine's meta-object says
 * @param settable whether QML could assign to it, which it also can to a list of objects
 * @param required whether C++ must give its first value
 * @param inherited whether it is one of Qt's, which the QML only makes required
 */
public record Attribute(
    Name name,
    DataType type,
    boolean writable,
    boolean settable,
    boolean required,
    boolean inherited) {
  /** A property that QML does not declare. */
  public static Attribute of(Name name, DataType type, boolean writable) {
    return new Attribute(name, type, writable, writable, false, false);
  }
}
