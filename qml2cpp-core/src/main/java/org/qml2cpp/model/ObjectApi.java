package org.qml2cpp.model;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a typed reference offers: the members that one QML type adds to its base.
 *
 * @param group the module or directory that it belongs to, with slashes
 * @param name the type's name; for one declared inside a file, the file's name and then its own
 */
public record ObjectApi(
    Origin origin, String group, List<String> name, @Nullable ObjectApi base, Members members) {
  /** Whose type it is. */
  public enum Origin {
    PROJECT,
    MODULE
  }
}
