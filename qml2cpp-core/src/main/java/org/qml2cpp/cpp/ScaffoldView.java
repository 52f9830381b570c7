package org.qml2cpp.cpp;

import java.util.List;

/**
 * The input of the scaffold templates: the user's subclass of a wrapper, a model or a backend.
 *
 * @param kind "wrapper", "model" or "backend"
 * @param exported what stands before the name of a class
 */
record ScaffoldView(
    String kind, Text origin, CppClass type, String exported, List<CppOperation> overrides) {
  CppClass base() {
    return type.generated();
  }

  List<String> definitions() {
    return overrides.stream().map(operation -> operation.emptyDefinition(type.name())).toList();
  }
}
