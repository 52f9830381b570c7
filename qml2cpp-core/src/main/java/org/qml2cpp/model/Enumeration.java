package org.qml2cpp.model;

import java.util.List;
import java.util.Optional;

/**
 * An enum that a QML file declares.
 *
 * @param flags the name of the type that combines its keys, if it has one
 */
public record Enumeration(Name name, List<Key> keys, Optional<String> flags) {
  /** One key. */
  public record Key(String name, int value) {}
}
