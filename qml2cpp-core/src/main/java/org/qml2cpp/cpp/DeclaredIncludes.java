package org.qml2cpp.cpp;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.qml2cpp.model.BaseClass;
import org.qml2cpp.model.Constant;
import org.qml2cpp.model.DataType;
import org.qml2cpp.model.DeclaredClass;
import org.qml2cpp.model.DeclaredFunction;
import org.qml2cpp.model.DeclaredProperty;
import org.qml2cpp.model.ItemModel;

/**
 * What the header of a declared type says of the other types that it names.
 *
 * @param includes the headers that it includes
 * @param forwards the classes that it declares, since their own headers may include it
 * @param later the headers of those that it cannot include
 */
record DeclaredIncludes(List<String> includes, List<CppClass> forwards, List<String> later) {
  static DeclaredIncludes of(DeclaredClass declared, Naming naming) {
    List<DataType> used =
        declared.memberTypes().stream().map(DataType::elementOf).distinct().toList();
    Optional<DataType> base = declared.base().map(BaseClass::type);
    // Two headers cannot include each other, so in a circle only an owner includes its child.
    Set<DataType> whole =
        Stream.concat(
                base.stream(),
                declared.properties().stream()
                    .filter(property -> property.storage() instanceof DeclaredProperty.Owned)
                    .map(DeclaredProperty::type)
                    .filter(DataType.Declared.class::isInstance))
            .collect(Collectors.toSet());
    Set<String> later = new TreeSet<>();
    List<CppClass> forwards = new ArrayList<>();
    Includes needed =
        new Includes()
            .add(declared.isValue() ? "\"base/qmlValueTypes.h\"" : "\"base/qmlDeclared.h\"");
    for (DataType type : used) {
      Optional<CppClass> forward = forwardOf(type, naming);
      forward.ifPresent(forwards::add);
      boolean mayLeadBack =
          type instanceof DataType.HandWritten || declared.circular().contains(type);
      if (forward.isPresent() && mayLeadBack && !whole.contains(type)) {
        later.addAll(CppType.of(type, naming).includes());
      } else {
        needed.addTypes(List.of(CppType.of(type, naming)));
      }
    }
    base.ifPresent(type -> needed.addTypes(List.of(CppType.of(type, naming))));
    needed.addTypes(constantsIn(declared).flatMap(CppConstants::typesIn).toList());
    if (declared.items() != null) {
      needed.add("\"base/qmlModels.h\"");
    }
    if (declared.functions().stream().anyMatch(DeclaredFunction::isAsync)) {
      needed.add("\"base/qmlPromise.h\"");
    }
    if (!declared.enums().isEmpty()) {
      needed.add(naming.declared(declared.type()).enums().include());
    }
    later.removeAll(needed.sorted());
    forwards.sort(Comparator.comparing(CppClass::qualified));
    return new DeclaredIncludes(needed.sorted(), forwards, List.copyOf(later));
  }

  private static Optional<CppClass> forwardOf(DataType type, Naming naming) {
    if (type instanceof DataType.HandWritten own && own.isObject() && !own.isNested()) {
      int last = own.className().lastIndexOf("::");
      return Optional.of(
          new CppClass(
              own.className().substring(0, Math.max(0, last)),
              own.className().substring(last < 0 ? 0 : last + "::".length()),
              ""));
    }
    return type instanceof DataType.Declared other
        ? Optional.of(naming.declared(other))
        : Optional.empty();
  }

  private static Stream<Constant> constantsIn(DeclaredClass declared) {
    ItemModel items = declared.items();
    return Stream.of(
            declared.properties().stream().flatMap(DeclaredProperty::constants),
            declared.base().stream().flatMap(base -> base.values().values().stream()),
            declared
                .operations()
                .flatMap(operation -> operation.parameters().stream())
                .flatMap(parameter -> parameter.fallback().stream()),
            items == null
                ? Stream.<Constant>empty()
                : items.roles().stream().flatMap(role -> role.initial().stream()))
        .flatMap(some -> some);
  }
}
