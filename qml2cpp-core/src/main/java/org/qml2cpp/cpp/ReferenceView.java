package org.qml2cpp.cpp;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.qml2cpp.model.Attribute;
import org.qml2cpp.model.DataType;
import org.qml2cpp.model.Name;
import org.qml2cpp.model.ObjectApi;
import org.qml2cpp.model.Operation;

/**
 * The input of the typed reference's template.
 *
 * @param base the qualified name of the class that it derives from
 * @param functions of each name and number of parameters, the first
 * @param overloads the other functions, which differ from one of those in their types alone
 */
record ReferenceView(
    Text qml,
    CppClass type,
    String base,
    List<String> includes,
    List<CppProperty> properties,
    List<CppOperation> functions,
    List<CppOperation> overloads,
    List<CppOperation> signals) {

  static ReferenceView of(ObjectApi api, Naming naming) {
    CppClass type = naming.reference(api);
    CppClass base =
        api.base() == null
            ? new CppClass("qml2cpp", "ObjectRef", "base/qmlObjectRef")
            : naming.reference(api.base());
    Scope scope = new Scope(ReservedNames.OF_REFERENCE);
    scope.claim(type.name() + "T");
    List<CppProperty> properties =
        Scope.mapByName(
            api.members().properties(),
            property -> property.name().stem(),
            property -> CppProperty.of(property, naming, scope, false, false));
    Map<String, String> names = new HashMap<>();
    List<CppOperation> functions =
        Scope.mapByName(
            api.members().functions(),
            function -> function.name().stem(),
            function ->
                CppOperation.of(
                    function,
                    naming,
                    names.computeIfAbsent(
                        function.name().qml(),
                        key -> scope.claim(Identifiers.of(function.name().stem()))),
                    false,
                    ReservedNames.OF_REFERENCE));
    Set<String> shapes = new HashSet<>();
    List<CppOperation> firsts = new ArrayList<>();
    List<CppOperation> overloads = new ArrayList<>();
    for (CppOperation function : functions) {
      (shapes.add(function.name() + "/" + function.parameters().size()) ? firsts : overloads)
          .add(function);
    }

    List<CppOperation> signals =
        Scope.mapByName(
            signalsOf(api),
            signal -> signal.name().stem(),
            signal ->
                CppOperation.of(
                    signal,
                    naming,
                    scope.claim(
                        "on" + Identifiers.capitalize(Identifiers.of(signal.name().stem()))),
                    true,
                    Set.of()));
    // Every item has a signal with a window, and that header is large. QQuickItem's declares the
    // class.
    List<CppType> signalled =
        signals.stream()
            .flatMap(signal -> signal.allTypes().stream())
            .map(
                passed ->
                    passed.name().equals("QQuickWindow*")
                        ? CppType.of(DataType.Pointer.ITEM, naming)
                        : passed)
            .toList();
    List<String> includes =
        new Includes()
            .add(base.include())
            .addProperties(properties)
            .addOperations(functions)
            .addTypes(signalled)
            .sorted();
    return new ReferenceView(
        new Text(api.name().get(api.name().size() - 1)),
        type,
        "::" + base.qualified(),
        includes,
        properties,
        firsts,
        overloads,
        signals);
  }

  /** Its own signals, and one for each property. */
  private static List<Operation> signalsOf(ObjectApi api) {
    Map<String, Operation> emitted = new LinkedHashMap<>();
    api.members().signals().forEach(signal -> emitted.put(signal.name().qml(), signal));
    for (Attribute property : api.members().properties()) {
      Name changed =
          new Name(property.name().qml() + "Changed", property.name().stem() + "Changed");
      emitted.putIfAbsent(changed.qml(), new Operation(changed, List.of(), DataType.VOID));
    }
    return List.copyOf(emitted.values());
  }
}
