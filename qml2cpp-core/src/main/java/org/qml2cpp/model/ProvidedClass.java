package org.qml2cpp.model;

import org.jspecify.annotations.Nullable;
import org.qml2cpp.diagnostic.Position;

/**
 * A class that C++ implements for QML to use: an item model or a backend.
 *
 * @param subject what it is a model of, such as "users"
 * @param position where QML first names it
 * @param items its rows, if it is a model
 * @param members what QML uses on it beyond those
 */
public record ProvidedClass(
    Id id, String subject, Position position, @Nullable ItemModel items, Members members) {
  /**
   * Which class it is.
   *
   * @param directory relative to the source directory
   * @param name an annotation's name for it; or, if it belongs to one wrapper, what follows that
   *     wrapper's name
   * @param owner the source of the one wrapper that it belongs to, or empty
   */
  public record Id(String directory, String name, String owner) {}
}
