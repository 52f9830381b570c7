package org.qml2cpp.model;

import java.util.List;
import java.util.Optional;

/** A signal or a function. */
public record Operation(Name name, List<Parameter> parameters, DataType result) {
  /**
   * A parameter; it is optional if some call leaves it out, or if it has a value to fall back on.
   */
  public record Parameter(
      String name, DataType type, boolean optional, Optional<Constant> fallback) {
    public Parameter(String name, DataType type, boolean optional) {
      this(name, type, optional, Optional.empty());
    }
  }
}
