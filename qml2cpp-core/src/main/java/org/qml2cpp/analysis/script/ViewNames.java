package org.qml2cpp.analysis.script;

import java.util.Set;

/** The names of the properties of Qt's views, and the names that views give to delegates. */
public final class ViewNames {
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

  private ViewNames() {}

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
  public static boolean isSingleInstanceProperty(String property) {
    return SINGLE_INSTANCE.contains(property);
  }

  /** Whether the component in such a property of a view sees no row. */
  public static boolean seesNoRow(String property) {
    return isSingleInstanceProperty(property)
        || property.equals("section.delegate")
        || property.equals("headerDelegate");
  }
}
