package org.qml2cpp.model;

import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * The class that a declared type derives from, if that is not QObject or a generated model.
 *
 * @param declaration its interface, if it is a declared type too
 * @param parentType what its constructor takes as the parent
 * @param needsPaint whether it leaves {@code QQuickPaintedItem::paint()} to its subclass
 * @param memberNames the names that it has from Qt and from hand-written classes
 * @param values the literals that the declaration gives to inherited properties
 */
public record BaseClass(
    DataType type,
    Optional<DeclaredClass> declaration,
    ParentType parentType,
    boolean needsPaint,
    Set<String> memberNames,
    Map<String, Constant> values) {
  /** The class of a constructor's parameter {@code parent}. */
  public enum ParentType {
    OBJECT,
    ITEM,
    WINDOW
  }
}
