package org.qml2cpp.types;

import java.util.List;

/** A signal or method of an object type. */
public record Signature(String name, List<Parameter> parameters, QmlType result) {
  /** One parameter; Qt's descriptions leave some without a name. */
  public record Parameter(String name, QmlType type) {}
}
