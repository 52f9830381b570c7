package org.qml2cpp.cpp;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.qml2cpp.diagnostic.Code;
import org.qml2cpp.diagnostic.Diagnostics;
import org.qml2cpp.model.Attribute;
import org.qml2cpp.model.Constant;
import org.qml2cpp.model.DataType;
import org.qml2cpp.model.DeclaredClass;
import org.qml2cpp.model.Enumeration;
import org.qml2cpp.model.ItemModel;
import org.qml2cpp.model.Name;
import org.qml2cpp.model.Operation;
import org.qml2cpp.model.Role;

/** Names the members of a declared type. What QML finds by its C++ name chooses first. */
final class DeclaredClassBuilder {
  private final DeclaredClass declared;
  private final Naming naming;
  private final Diagnostics diagnostics;
  private final CppClass user;
  private final Set<String> inherited;
  private final Scope scope;
  private final CppConstants constants;

  DeclaredClassBuilder(DeclaredClass declared, Naming naming, Diagnostics diagnostics) {
    this.declared = declared;
    this.naming = naming;
    this.diagnostics = diagnostics;
    this.user = naming.declared(declared.type());
    this.inherited = declared.items() == null ? ReservedNames.OF_OBJECT : ReservedNames.OF_MODEL;
    this.scope = new Scope(inherited);
    this.constants = new CppConstants(naming);
  }

  DeclaredClassView build(String exported) {
    boolean isSingleton = declared.creation() == DeclaredClass.Creation.SINGLETON;
    List<CppClass> others =
        usedTypes()
            .filter(DataType.Declared.class::isInstance)
            .map(type -> naming.declared((DataType.Declared) type))
            .sorted(Comparator.comparing(CppClass::qualified))
            .toList();
    Stream.concat(Stream.of(user), others.stream())
        .map(CppClass::name)
        .distinct()
        .forEach(scope::claim);
    (isSingleton ? List.of("instance", "setInstance", "qmlInstances") : List.<String>of())
        .forEach(scope::claim);
    declared.signals().forEach(signal -> claimExactly(signal.name().qml(), "a signal"));
    declared.properties().stream()
        .filter(property -> property.child().isEmpty())
        .forEach(
            property -> claimExactly(property.attribute().name().qml() + "Changed", "a signal"));
    declared.enums().forEach(found -> claimExactly(found.name().qml(), "an enum"));
    Map<String, String> entries = new HashMap<>();
    Scope.mapByName(
            declared.functions(),
            function -> function.name().qml(),
            function -> Map.entry(function.name().qml(), entryOf(function)))
        .forEach(entry -> entries.put(entry.getKey(), entry.getValue()));

    List<DeclaredClassView.Callable> functions =
        Scope.mapByName(
            declared.functions(),
            function -> function.name().stem(),
            function -> function(function, requireNonNull(entries.get(function.name().qml()))));
    List<DeclaredClassView.Signal> signals =
        Scope.mapByName(declared.signals(), signal -> signal.name().stem(), this::signal);
    List<DeclaredClassView.Property> properties =
        Scope.mapByName(
            declared.properties(), property -> property.attribute().name().stem(), this::property);
    ItemModel items = declared.items();
    RowsBuilder rowsBuilder = new RowsBuilder(items, user, naming, scope);
    rowsBuilder.nameRoles(false);
    List<ProvidedClassView.Rows> rows =
        rowsBuilder.build(items == null ? "" : scope.claim(user.name() + "Roles"));

    String plainBase =
        items == null
            ? "QObject"
            : "qml2cpp::" + Identifiers.capitalize(rows.get(0).kind()) + "Base";
    Optional<String> enumClass =
        declared.enums().isEmpty() ? Optional.empty() : Optional.of(user.enums().name());
    List<String> later = later();
    return new DeclaredClassView(
        new Text(declared.type().source()),
        declared.type().name(),
        user.generated(),
        user,
        exported,
        isSingleton,
        declared.creation() == DeclaredClass.Creation.BY_QML,
        includes(later),
        others,
        later,
        plainBase,
        items == null
            ? enumClass.orElse(plainBase)
            : RowsBuilder.base(items, rows.get(0), enumClass),
        enumClass.orElse(plainBase),
        declared.enums().stream().map(this::enumeration).toList(),
        rows,
        properties,
        signals,
        functions,
        usedTypes()
            .filter(type -> type instanceof DataType.Custom || type instanceof DataType.Enumerated)
            .map(type -> CppType.of(type, naming))
            .toList());
  }

  /** The types of all its members, with the elements in place of lists. */
  private Stream<DataType> usedTypes() {
    ItemModel items = declared.items();
    return Stream.of(
            declared.properties().stream().map(property -> property.attribute().type()),
            operations().map(Operation::result),
            operations()
                .flatMap(operation -> operation.parameters().stream())
                .map(Operation.Parameter::type),
            items == null ? Stream.<DataType>empty() : items.roles().stream().map(Role::type))
        .flatMap(types -> types)
        .map(type -> type instanceof DataType.ListOf list ? list.element() : type)
        .distinct();
  }

  private Stream<Operation> operations() {
    return Stream.concat(declared.signals().stream(), declared.functions().stream());
  }

  /** Two headers cannot include each other, so in a circle only an owner includes its child. */
  private List<String> later() {
    Set<DataType> owned =
        declared.properties().stream()
            .filter(property -> property.child().isPresent())
            .map(property -> property.attribute().type())
            .collect(Collectors.toSet());
    return declared.circular().stream()
        .filter(type -> !owned.contains(type) && usedTypes().anyMatch(type::equals))
        .map(type -> naming.declared(type).include())
        .sorted()
        .toList();
  }

  private List<String> includes(List<String> later) {
    ItemModel items = declared.items();
    Includes includes = new Includes().add("\"base/qmlDeclared.h\"");
    if (items != null) {
      includes.add("\"base/qmlModels.h\"");
    }
    if (!declared.enums().isEmpty()) {
      includes.add(user.enums().include());
    }
    Stream<Constant> values =
        Stream.of(
                declared.properties().stream().flatMap(property -> property.initial().stream()),
                declared.properties().stream()
                    .flatMap(property -> property.child().stream())
                    .flatMap(child -> child.values().stream()),
                operations()
                    .flatMap(operation -> operation.parameters().stream())
                    .flatMap(parameter -> parameter.fallback().stream()),
                items == null
                    ? Stream.<Constant>empty()
                    : items.roles().stream().flatMap(role -> role.initial().stream()))
            .flatMap(some -> some);
    includes.addTypes(values.flatMap(CppConstants::typesIn).toList());
    includes.addTypes(usedTypes().map(type -> CppType.of(type, naming)).toList());
    return includes.sorted().stream().filter(header -> !later.contains(header)).toList();
  }

  private void claimExactly(String name, String what) {
    if (!Identifiers.suitsMoc(name) || !scope.claim(name).equals(name)) {
      refuse(name, what);
    }
  }

  private void refuse(String name, String what) {
    diagnostics.report(
        Code.NAME_COLLISION,
        declared.position(),
        "C++ cannot give " + user.name() + " " + what + " named '" + new Text(name).comment() + "'",
        "use another name in the QML");
  }

  /** The name in C++ of what QML calls. A class between the model and this one can hide a few. */
  private String entryOf(Operation function) {
    String name = function.name().qml();
    if (!Identifiers.suitsMoc(name)) {
      refuse(name, "a function");
    }
    return declared.items() != null && ReservedNames.OF_LIST.contains(name)
        ? name
        : scope.claim(Identifiers.of(name));
  }

  private DeclaredClassView.Callable function(Operation function, String entry) {
    Name name = function.name();
    boolean isOwn = name.stem().equals(name.qml()) && !inherited.contains(entry);
    CppOperation operation =
        CppOperation.of(
            function,
            naming,
            isOwn ? entry : scope.claim(Identifiers.of(name.stem())),
            false,
            inherited);
    // Qt 5 converts no list of objects for a call.
    UnaryOperator<DataType> crossing =
        type -> DataType.isObjectList(type) ? new DataType.ListOf(DataType.VAR) : type;
    Operation called =
        new Operation(
            name,
            function.parameters().stream()
                .map(
                    parameter ->
                        new Operation.Parameter(
                            parameter.name(),
                            crossing.apply(parameter.type()),
                            parameter.optional(),
                            parameter.fallback()))
                .toList(),
            crossing.apply(function.result()));
    CppOperation entered = CppOperation.of(called, naming, entry, false, inherited);
    return new DeclaredClassView.Callable(
        operation,
        isOwn && !entered.needsCare() ? List.of() : List.of(entered),
        entry.equals(name.qml()) ? "" : scope.claim(entry + "ForQml"));
  }

  private DeclaredClassView.Signal signal(Operation signal) {
    Name name = signal.name();
    String own = name.stem().equals(name.qml()) ? name.qml() : scope.claim(name.stem());
    return new DeclaredClassView.Signal(
        CppOperation.of(signal, naming, own, false, inherited), name.qml());
  }

  private DeclaredClassView.Property property(DeclaredClass.Stored property) {
    Attribute attribute = property.attribute();
    Name name = attribute.name();
    if (!Identifiers.suitsMoc(name.qml())) {
      refuse(name.qml(), "a property");
    }
    String stem = Identifiers.of(name.stem());
    String capital = Identifiers.capitalize(stem);
    CppType type = CppType.of(attribute.type(), naming);
    String form = formOf(property, type);
    boolean isChild = property.child().isPresent();
    String notifier = isChild ? "" : name.qml() + "Changed";
    CppProperty accessors =
        new CppProperty(
            new Text(name.qml()),
            type,
            scope.claim(stem),
            isChild ? "" : scope.claim("set" + capital),
            isChild || stem.equals(name.qml()) ? notifier : scope.claim(stem + "Changed"),
            "",
            attribute.writable(),
            false);
    boolean adapts =
        form.equals("objects") || (attribute.settable() && type.name().contains("QVariant"));
    return new DeclaredClassView.Property(
        new ProvidedClassView.Stored(accessors, scope.claim("m_" + stem)),
        form,
        property
            .initial()
            .map(value -> " = " + constants.spell(value, attribute.type()))
            .orElse(type.initializer()),
        notifier,
        adapts ? scope.claim((form.equals("objects") ? "qmlList" : "qmlWrite") + capital) : "",
        CppType.of(
                attribute.type() instanceof DataType.ListOf list
                    ? list.element()
                    : attribute.type(),
                naming)
            .name()
            .replace("*", ""),
        attribute.settable(),
        attribute.required(),
        property.isDefault(),
        property.child().orElse(Map.of()).entrySet().stream()
            .map(
                value ->
                    new DeclaredClassView.Value(
                        new Text(value.getKey()), constants.variant(value.getValue())))
            .toList());
  }

  private static String formOf(DeclaredClass.Stored property, CppType spelled) {
    DataType type = property.attribute().type();
    if (DataType.isObject(type)) {
      return property.child().isPresent() ? "child" : "pointer";
    }
    return DataType.isObjectList(type)
        ? "objects"
        : type instanceof DataType.Custom || spelled.name().contains("QVariant")
            ? "variant"
            : "value";
  }

  private DeclaredClassView.EnumClass enumeration(Enumeration enumeration) {
    Name name = enumeration.name();
    List<WrapperView.Key> keys = new ArrayList<>();
    for (Enumeration.Key key : enumeration.keys()) {
      if (!Identifiers.isIdentifier(key.name()) || ReservedNames.isUnusable(key.name())) {
        refuse(key.name(), "an enum key");
      }
      keys.add(new WrapperView.Key(key.name(), Integer.toString(key.value())));
    }
    return new DeclaredClassView.EnumClass(
        name.qml(), name.stem().equals(name.qml()) ? name.qml() : scope.claim(name.stem()), keys);
  }
}
