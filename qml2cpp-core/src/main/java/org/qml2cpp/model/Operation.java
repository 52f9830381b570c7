package org.qml2cpp.model;

import java.util.List;

/** A signal or a function. */
public record Operation(Name name, List<Parameter> parameters, DataType result) {
  /** A parameter; it is optional if some call leaves it out. */
  public record Parameter(String name, DataType type, boolean optional) {}
}
