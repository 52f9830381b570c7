package org.qml2cpp.headers.syntax;

import java.util.List;
import org.qml2cpp.headers.Node;

/** One parameter of a function. Its name and its default may be empty. */
public record Parameter(String name, TypeName type, List<Node> defaultValue) {
  public boolean hasDefault() {
    return !defaultValue.isEmpty();
  }
}
