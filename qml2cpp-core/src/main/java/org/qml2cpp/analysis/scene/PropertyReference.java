package org.qml2cpp.analysis.scene;

import org.jspecify.annotations.Nullable;
import org.qml2cpp.analysis.declared.DataTypes;
import org.qml2cpp.model.DataType;
import org.qml2cpp.types.QmlType;

/**
 * A possibly dotted property of one scene object; or, with an empty name, the object. An alias is
 * its target, so here {@code size} and {@code label.font.pixelSize} are one reference:
 *
 * <pre>
 * Item { property alias size: label.font.pixelSize
 *     Text { id: label } }
 * </pre>
 */
public record PropertyReference(SceneObject node, String property) {
  public boolean isObject() {
    return property.isEmpty();
  }

  public @Nullable QmlType type() {
    return isObject()
        ? new QmlType.Instance(node.type)
        : node.type.unit().scope.typeAt(node.type, property);
  }

  /** Whether an object that is bound to it stays that object. */
  public boolean holdsObjects() {
    DataType type = DataTypes.of(type());
    return type.equals(DataType.VAR) || type instanceof DataType.Pointer;
  }
}
