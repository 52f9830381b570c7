package org.qml2cpp.cpp;

import java.util.List;

/**
 * The input of the scaffold templates: the user's subclass of a wrapper, a model, a backend or a
 * declared type.
 *
 * @param kind "wrapper", "model", "backend" or "type"
 * @param exported what stands before the name of a class
 * @param includes the headers of the classes that its base only declares
 * @param headers those of the other declared types whose enums it names
 * @param parent the class of its constructor's parameter
 */
record ScaffoldView(
    String kind,
    Text origin,
    CppClass type,
    String exported,
    List<CppOperation> overrides,
    List<String> includes,
    List<String> headers,
    String parent) {
  ScaffoldView(
      String kind, Text origin, CppClass type, String exported, List<CppOperation> overrides) {
    this(kind, origin, type, exported, overrides, List.of(), List.of(), "QObject");
  }

  CppClass base() {
    return type.generated();
  }

  List<String> definitions() {
    return overrides.stream().map(operation -> operation.emptyDefinition(type.name())).toList();
  }

  /** What the subclass must have, for the message that says so. */
  static List<Scaffold.Required> requiredBy(ScaffoldView view) {
    return view.overrides.stream()
        .map(
            operation ->
                new Scaffold.Required(
                    operation.name(),
                    operation.override(),
                    operation.emptyDefinition(view.type.name()),
                    CppOperation.emptyInlineDefinition(operation),
                    operation.allTypes().stream()
                        .flatMap(each -> each.includes().stream())
                        .filter(view.headers::contains)
                        .distinct()
                        .toList()))
        .toList();
  }
}
