package org.qml2cpp.cpp;

import java.util.List;

/**
 * The input of the scaffold templates: the user's subclass of a wrapper, a model, a backend or a
 * declared type.
 *
 * @param kind "wrapper", "model", "backend" or "type"
 * @param includes the headers of the classes that its base only declares
 * @param exported what stands before the name of a class
 */
record ScaffoldView(
    String kind,
    Text origin,
    CppClass type,
    String exported,
    List<CppOperation> overrides,
    List<String> includes) {
  ScaffoldView(
      String kind, Text origin, CppClass type, String exported, List<CppOperation> overrides) {
    this(kind, origin, type, exported, overrides, List.of());
  }

  CppClass base() {
    return type.generated();
  }

  List<String> definitions() {
    return overrides.stream().map(operation -> operation.emptyDefinition(type.name())).toList();
  }
}
