package org.qml2cpp.cpp;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.qml2cpp.model.Attribute;
import org.qml2cpp.model.Constant;
import org.qml2cpp.model.DataType;
import org.qml2cpp.model.DeclaredClass;
import org.qml2cpp.model.DeclaredProperty;

/** Names the accessors of a declared type's properties, and wires the computed ones. */
final class DeclaredPropertyBuilder {
  private final DeclaredClass declared;
  private final Naming naming;
  private final Scope scope;
  private final CppConstants constants;
  private final Map<String, Names> names = new HashMap<>();

  private record Names(ProvidedClassView.Stored stored, String adapter) {}

  DeclaredPropertyBuilder(DeclaredClass declared, Naming naming, Scope scope) {
    this.declared = declared;
    this.naming = naming;
    this.scope = scope;
    this.constants = new CppConstants(naming);
  }

  List<DeclaredPropertyView> build() {
    Scope.mapByName(
            declared.properties(),
            property -> property.attribute().name().stem(),
            property -> Map.entry(property.qmlName(), claimNames(property)))
        .forEach(entry -> names.put(entry.getKey(), entry.getValue()));
    return declared.properties().stream().map(this::view).toList();
  }

  private Names claimNames(DeclaredProperty property) {
    Attribute attribute = property.attribute();
    String stem = Identifiers.of(attribute.name().stem());
    String capital = Identifiers.capitalize(stem);
    CppType type = CppType.of(attribute.type(), naming);
    boolean isStored = property.storage() instanceof DeclaredProperty.Stored;
    CppProperty accessors =
        new CppProperty(
            new Text(property.qmlName()),
            type,
            scope.claim(stem),
            isStored ? scope.claim("set" + capital) : "",
            !property.notifies() || stem.equals(property.qmlName())
                ? notifierOf(property)
                : scope.claim(stem + "Changed"),
            "",
            attribute.writable(),
            false);
    String field = scope.claim("m_" + stem);
    String adapter =
        DataType.isObjectList(attribute.type())
            ? scope.claim("qmlList" + capital)
            : attribute.settable() && type.name().contains("QVariant")
                ? scope.claim("qmlWrite" + capital)
                : "";
    return new Names(new ProvidedClassView.Stored(accessors, field), adapter);
  }

  private static String notifierOf(DeclaredProperty property) {
    return property.notifies() ? property.qmlName() + "Changed" : "";
  }

  private ProvidedClassView.Stored namesOf(String property) {
    return requireNonNull(names.get(property)).stored();
  }

  private DeclaredPropertyView view(DeclaredProperty property) {
    Names own = requireNonNull(names.get(property.qmlName()));
    DeclaredProperty.Storage storage = property.storage();
    return new DeclaredPropertyView(
        own.stored(),
        formOf(property),
        constants.initializer(property.initial(), property.type()),
        notifierOf(property),
        own.adapter(),
        CppType.of(DataType.elementOf(property.type()), naming).className(),
        property.attribute().settable(),
        property.attribute().required(),
        property.isDefault(),
        property.isVirtual(),
        valuesOf(storage instanceof DeclaredProperty.Owned owned ? owned.values() : Map.of()),
        storage instanceof DeclaredProperty.ViewOf view ? namesOf(view.model()).field() : "",
        dependentsOf(property),
        sourcesOf(property).flatMap(source -> connectionTo(source).stream()).toList(),
        Text.documentation(declared.comments().of(property.qmlName())));
  }

  List<DeclaredPropertyView.Value> valuesOf(Map<String, Constant> values) {
    return values.entrySet().stream()
        .map(
            value ->
                new DeclaredPropertyView.Value(
                    new Text(value.getKey()), constants.variant(value.getValue())))
        .toList();
  }

  private static Stream<DeclaredProperty.Source> sourcesOf(DeclaredProperty property) {
    return property.storage() instanceof DeclaredProperty.Computed computed
        ? computed.sources().stream()
        : Stream.empty();
  }

  /** A plain setter emits these itself, which is faster than a connection. */
  private List<String> dependentsOf(DeclaredProperty source) {
    return declared.properties().stream()
        .filter(other -> formOf(source).equals("value"))
        .filter(
            other -> sourcesOf(other).anyMatch(each -> each.property().equals(source.qmlName())))
        .map(other -> namesOf(other.qmlName()).accessors().changed())
        .toList();
  }

  private Optional<DeclaredPropertyView.Source> connectionTo(DeclaredProperty.Source source) {
    Optional<DeclaredProperty> own = declared.property(source.property());
    Text name = new Text(source.member().orElse(source.property()));
    if (own.isEmpty()) {
      return Optional.of(new DeclaredPropertyView.Source("this", name, ""));
    }
    ProvidedClassView.Stored sibling = namesOf(source.property());
    return source.member().isPresent()
        ? Optional.of(new DeclaredPropertyView.Source(sibling.field(), name, ""))
        : own.filter(found -> found.notifies() && !formOf(found).equals("value"))
            .map(
                found ->
                    new DeclaredPropertyView.Source("this", name, sibling.accessors().changed()));
  }

  private String formOf(DeclaredProperty property) {
    DataType type = property.type();
    DeclaredProperty.Storage storage = property.storage();
    if (storage instanceof DeclaredProperty.Owned) {
      return "child";
    } else if (storage instanceof DeclaredProperty.ViewOf) {
      return "view";
    } else if (!(storage instanceof DeclaredProperty.Stored)) {
      return property.notifies() ? "computed" : "constant";
    } else if (DataType.isObject(DataType.elementOf(type))) {
      return DataType.isObject(type) ? "pointer" : "objects";
    }
    return type instanceof DataType.Custom
            || type instanceof DataType.HandWritten
            || CppType.of(type, naming).name().contains("QVariant")
        ? "variant"
        : "value";
  }
}
