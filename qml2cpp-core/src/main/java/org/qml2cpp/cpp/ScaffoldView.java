package org.qml2cpp.cpp;

import java.util.List;

/**
 * The input of the scaffold templates: the user's subclass of a wrapper, a model or a backend.
 *
 * @param kind "wrapper", "model" or "backend"
 */
record ScaffoldView(String kind, Text origin, CppClass type, List<CppOperation> overrides) {
  CppClass base() {
    return type.generated();
  }

  List<String> definitions() {
    return overrides.stream().map(operation -> operation.emptyDefinition(type.name())).toList();
  }
}
