package org.qml2cpp.model;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.qml2cpp.types.BasicType;

/**
 * The shape of an item model's data.
 *
 * @param columns the role that each column shows
 * @param key the role that identifies a row, or empty
 * @param isEditable whether QML and views may change its rows
 */
public record ItemModel(
    Kind kind, List<Role> roles, List<String> columns, String key, boolean isEditable) {
  public ItemModel(Kind kind, List<Role> roles, List<String> columns, String key) {
    this(kind, roles, columns, key, true);
  }

  /** How the rows are arranged. */
  public enum Kind {
    LIST,
    TABLE,
    TREE;

    /** The kind that an annotation names; a list if it names none. */
    public static Kind named(String name) {
      return name.equals("table") ? TABLE : name.equals("tree") ? TREE : LIST;
    }
  }

  /** What a widget view shows where no columns are named: all of a table, else the first text. */
  public static List<String> defaultColumns(Kind kind, List<Role> roles) {
    DataType text = new DataType.Basic(BasicType.STRING);
    Stream<Role> shown =
        kind == Kind.TABLE
            ? roles.stream()
            : Stream.concat(roles.stream().filter(role -> role.type().equals(text)), roles.stream())
                .limit(1);
    return shown.map(role -> role.name().qml()).toList();
  }

  public Optional<Role> role(String name) {
    return roles.stream().filter(role -> role.name().qml().equals(name)).findFirst();
  }
}
