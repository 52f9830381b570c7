package org.qml2cpp.analysis.scene;

import org.jspecify.annotations.Nullable;
import org.qml2cpp.analysis.declared.DataTypes;
import org.qml2cpp.model.DataType;
import org.qml2cpp.types.QmlType;

/** A possibly dotted property of an object in the scene; or, with an empty name, the object. */
public record Slot(Node node, String property) {
  boolean isObject() {
    return property.isEmpty();
  }

  public @Nullable QmlType type() {
    return isObject()
        ? new QmlType.Instance(node.type)
        : node.type.unit().typeAt(node.type, property);
  }

  /** Whether an object that is bound to it stays that object. */
  public boolean holdsObjects() {
    DataType type = DataTypes.of(type());
    return type.equals(DataType.VAR) || type instanceof DataType.Pointer;
  }
}
