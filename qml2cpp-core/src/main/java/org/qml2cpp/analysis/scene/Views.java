package org.qml2cpp.analysis.scene;

import java.util.List;
import org.qml2cpp.analysis.declared.DeclaredMembers;
import org.qml2cpp.types.DeclaredType;
import org.qml2cpp.types.ObjectType;

/** Says which kind of view or proxy an object of a scene is. */
public final class Views {

  private Views() {}

  /** Whether the object's {@code model} comes from Qt or a library, and not from the project. */
  public static boolean isView(SceneObject node) {
    List<DeclaredType> layers = DeclaredMembers.layersOf(node.type);
    ObjectType foreign = layers.get(layers.size() - 1).base();
    return foreign == null
        || (foreign.hasMember("model") && !foreign.inherits("QQuickTreeViewDelegate"));
  }

  /** Whether the object is a model itself, with the rows of the model that it is given. */
  public static boolean passesRowsOn(SceneObject node) {
    return node.type.inherits("QQmlDelegateModel")
        || node.type.inherits("QQmlSortFilterProxyModel");
  }

  /** Whether an object that is used as a model may show the rows of another. */
  public static boolean mayBeProxy(SceneObject node) {
    return passesRowsOn(node)
        || node.type.inherits("QAbstractItemModel")
        || !node.type.isComplete();
  }

  /** Whether {@code ListView.view} in its delegates is another object, with another model. */
  public static boolean lendsDelegates(SceneObject node) {
    return node.type.inherits("QQuickComboBox") || node.type.inherits("QQmlDelegateModel");
  }

  public static boolean isTree(SceneObject view) {
    return view.type.inherits("QQuickTreeView")
        || view.type.inherits("QtQuick/Controls/TreeView.qml");
  }

  public static boolean hasCells(SceneObject view) {
    return view.type.inherits("QQuickTableView");
  }

  /** Whether the view shows {@code modelData} when it is given no delegate and no role. */
  public static boolean showsModelData(SceneObject view) {
    return view.type.inherits("QQuickComboBox")
        || view.type.inherits("QQuickTumbler")
        || view.type.inherits("QtQuick/Controls/ComboBox.qml");
  }

  public static boolean isConnections(ObjectType type) {
    return type.inherits("QQmlConnections");
  }
}
