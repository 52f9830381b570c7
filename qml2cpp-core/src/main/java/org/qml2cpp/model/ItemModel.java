package org.qml2cpp.model;

import java.util.List;

/**
 * The shape of an item model's data.
 *
 * @param columns the role that each column shows
 * @param key the role that identifies a row, or empty
 */
public record ItemModel(Kind kind, List<Role> roles, List<String> columns, String key) {
  /** How the rows are arranged. */
  public enum Kind {
    LIST,
    TABLE,
    TREE
  }
}
