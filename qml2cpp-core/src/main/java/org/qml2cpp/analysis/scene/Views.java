package org.qml2cpp.analysis.scene;

import java.util.List;
import java.util.Set;
import org.qml2cpp.analysis.declared.DeclaredMembers;
import org.qml2cpp.types.DeclaredType;
import org.qml2cpp.types.ObjectType;

/** Facts about Qt's views and the names that they give to delegates. */
public final class Views {
  /** The name under which a delegate sees the only role of a model. */
  public static final String MODEL_DATA = "modelData";

  /** What a view gives every delegate, whatever the model's roles. */
  public static final Set<String> INJECTED =
      Set.of("index", "model", "modelData", "hasModelChildren", "styleData");

  /** What a table or tree view gives a delegate besides. */
  public static final Set<String> CELL = Set.of("row", "column");

  /** The required properties that a table or tree view fills from its own state. */
  public static final Set<String> CELL_STATE =
      Set.of(
          "selected",
          "current",
          "editing",
          "tableView",
          "treeView",
          "isTreeNode",
          "expanded",
          "hasChildren",
          "depth");

  /** The roles through which a table or tree offers the current column. */
  public static final Set<String> COLUMN_ROLES = Set.of("display", "edit", "checkState");

  private static final Set<String> SINGLE_INSTANCE =
      Set.of("sourceComponent", "initialItem", "header", "footer", "highlight");

  private Views() {}

  public static boolean isModelProperty(String property) {
    return property.equals("model") || property.endsWith("Model") || property.endsWith(".model");
  }

  public static boolean isDelegateProperty(String property) {
    return property.equals("delegate")
        || property.endsWith("Delegate")
        || property.endsWith(".delegate");
  }

  /** Whether a property of a delegate holds another delegate for the same row. */
  public static boolean isEditDelegate(String property) {
    return property.endsWith("View.editDelegate");
  }

  /** Whether a name is one that a view gives, and so never a role. */
  public static boolean isNeverRole(String name) {
    return INJECTED.contains(name) || CELL.contains(name);
  }

  /** Whether the component in such a property is made at most once, and not for a row. */
  static boolean isSingleInstanceProperty(String property) {
    return SINGLE_INSTANCE.contains(property);
  }

  /** Whether the component in such a property of a view sees no row. */
  static boolean seesNoRow(String property) {
    return isSingleInstanceProperty(property)
        || property.equals("section.delegate")
        || property.equals("headerDelegate");
  }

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
