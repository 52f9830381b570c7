package org.qml2cpp.model;

import java.util.List;

/** An enum that a QML file declares. */
public record Enumeration(Name name, List<Key> keys) {
  /** One key. */
  public record Key(String name, int value) {}
}
