package org.qml2cpp.model;

import java.util.List;
import java.util.Optional;

/**
 * A role of an item model.
 *
 * @param nested if it is a list that QML treats as a model with roles, those roles
 */
public record Role(Name name, DataType type, List<Role> nested, Optional<Constant> initial) {
  public Role(Name name, DataType type, List<Role> nested) {
    this(name, type, nested, Optional.empty());
  }
}
