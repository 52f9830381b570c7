package org.qml2cpp.types;

import org.qml2cpp.diagnostic.Code;

/** The type of a property, parameter or result. An enum is an int. */
public sealed interface QmlType
    permits BasicType, QmlType.Instance, QmlType.Sequence, QmlType.Opaque, QmlType.Unresolved {

  /** An object. */
  record Instance(ObjectType type) implements QmlType {}

  /** A list. */
  record Sequence(QmlType element) implements QmlType {}

  /** A value with members of its own but no public C++ class, such as an icon. */
  record Opaque(ObjectType members) implements QmlType {}

  /**
   * A type that could not be found.
   *
   * @param object whether it is an object all the same
   * @param reason completes a sentence about the member that has this type
   */
  record Unresolved(boolean object, Code code, String reason) implements QmlType {}
}
