package org.qml2cpp.cpp;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.qml2cpp.diagnostic.Diagnostics;
import org.qml2cpp.model.BaseClass;
import org.qml2cpp.model.DataType;
import org.qml2cpp.model.DeclaredClass;
import org.qml2cpp.model.DeclaredFunction;
import org.qml2cpp.model.DeclaredProperty;
import org.qml2cpp.model.Enumeration;
import org.qml2cpp.model.ItemModel;
import org.qml2cpp.model.Name;
import org.qml2cpp.model.Operation;

/** Names the members of a declared type. What QML finds by its C++ name chooses first. */
final class DeclaredClassBuilder {
  private final DeclaredClass declared;
  private final Naming naming;
  private final CppClass user;

  private final List<DeclaredClassView> ancestors;

  private final boolean isModel;
  private final Set<String> reserved;
  private final Scope scope;
  private final ExactNames exact;

  DeclaredClassBuilder(DeclaredClass declared, Naming naming, Diagnostics diagnostics) {
    this.declared = declared;
    this.naming = naming;
    this.user = naming.declared(declared.type());
    this.ancestors =
        declared
            .base()
            .flatMap(BaseClass::declaration)
            .map(base -> new DeclaredClassBuilder(base, naming, new Diagnostics()).build(""))
            .map(base -> Stream.concat(Stream.of(base), base.ancestors().stream()).toList())
            .orElse(List.of());
    this.isModel =
        declared.items() != null
            || declared.ancestors().stream().anyMatch(base -> base.items() != null);
    this.reserved = isModel ? ReservedNames.OF_MODEL : ReservedNames.OF_OBJECT;
    Set<String> inherited = new HashSet<>(reserved);
    declared.base().ifPresent(base -> inherited.addAll(base.memberNames()));
    ancestors.forEach(base -> addPublicNames(base, inherited));
    this.scope = new Scope(inherited);
    this.exact = new ExactNames(declared, user, scope, diagnostics);
  }

  private static void addPublicNames(DeclaredClassView base, Set<String> names) {
    base.hideable().forEach(member -> names.add(member.name()));
    base.pureVirtuals().forEach(operation -> names.add(operation.name()));
    base.rows().forEach(row -> row.fields().forEach(field -> names.add(field.setter())));
    base.enums()
        .forEach(found -> names.addAll(List.of(found.name(), found.alias(), found.flags())));
  }

  DeclaredClassView build(String exported) {
    DeclaredIncludes others = DeclaredIncludes.of(declared, naming);
    claimFixedNames(others.forwards());
    Map<String, String> entries = new HashMap<>();
    Scope.mapByName(
            declared.functions().stream().filter(function -> !function.overrides()).toList(),
            DeclaredFunction::qmlName,
            function -> Map.entry(function.qmlName(), entryOf(function.qmlName())))
        .forEach(entry -> entries.put(entry.getKey(), entry.getValue()));
    List<DeclaredClassView.Callable> functions =
        Scope.mapByName(
            declared.functions(),
            function -> function.operation().name().stem(),
            function ->
                function.overrides()
                    ? override(function)
                    : function(function, requireNonNull(entries.get(function.qmlName()))));
    List<DeclaredClassView.Signal> signals =
        Scope.mapByName(declared.signals(), signal -> signal.name().stem(), this::signal);
    DeclaredPropertyBuilder propertyBuilder = new DeclaredPropertyBuilder(declared, naming, scope);
    List<DeclaredPropertyView> properties = propertyBuilder.build();
    ItemModel items = declared.items();
    RowsBuilder rowsBuilder = new RowsBuilder(items, user, naming, scope, declared.comments());
    rowsBuilder.nameRoles(false);
    List<ProvidedClassView.Rows> rows =
        rowsBuilder.build(items == null ? "" : scope.claim(user.name() + "Roles"));
    CppType plainBase = plainBase(rows);
    Optional<String> enumClass =
        declared.enums().isEmpty() ? Optional.empty() : Optional.of(user.enums().name());
    return new DeclaredClassView(
        new Text(declared.type().source()),
        declared.type().name(),
        user.generated(),
        user,
        exported,
        declared.creation() == DeclaredClass.Creation.SINGLETON,
        declared.creation() == DeclaredClass.Creation.BY_QML,
        items == null || items.isEditable(),
        Text.documentation(declared.comments().ofType()),
        others.includes(),
        others.forwards(),
        others.later(),
        plainBase.className(),
        plainBase.includes(),
        items == null
            ? enumClass.orElse(plainBase.className())
            : RowsBuilder.base(items, rows.get(0), enumClass),
        enumClass.orElse(plainBase.className()),
        declared.base().isPresent(),
        ancestors,
        propertyBuilder.valuesOf(declared.base().map(BaseClass::values).orElse(Map.of())),
        declared.enums().stream().map(this::enumeration).toList(),
        rows,
        properties,
        signals,
        functions,
        valueTypesOf(declared, naming),
        registeredBy(declared, naming));
  }

  private void claimFixedNames(List<CppClass> others) {
    Stream.concat(Stream.of(user), others.stream())
        .map(CppClass::name)
        .distinct()
        .forEach(scope::claim);
    if (declared.creation() == DeclaredClass.Creation.SINGLETON) {
      List.of("instance", "setInstance", "qmlInstances").forEach(scope::claim);
    }
    if (declared.base().isPresent()) {
      List.of("qmlSetUp", "m_qmlIsSetUp").forEach(scope::claim);
    }
    declared.signals().forEach(signal -> exact.claim(signal.name().qml(), "a signal"));
    for (DeclaredProperty property : declared.properties()) {
      exact.check(property.qmlName(), "a property");
      if (property.notifies()) {
        exact.claim(property.qmlName() + "Changed", "a signal");
      }
    }
    for (Enumeration found : declared.enums()) {
      exact.claim(found.name().qml(), "an enum");
      found.flags().ifPresent(name -> exact.claim(name, "flags"));
    }
  }

  private CppType plainBase(List<ProvidedClassView.Rows> rows) {
    return declared
        .base()
        .map(base -> CppType.of(base.type(), naming))
        .orElseGet(
            () ->
                rows.isEmpty()
                    ? new CppType("QObject", false, List.of("<QObject>"))
                    : new CppType(
                        "qml2cpp::" + Identifiers.capitalize(rows.get(0).kind()) + "Base",
                        false,
                        List.of("\"base/qmlModelBases.h\"")));
  }

  /** The structs among the types of its members. */
  static List<String> valueTypesOf(DeclaredClass declared, Naming naming) {
    return typesIn(declared, DataType.Value.class::isInstance, naming).map(CppType::name).toList();
  }

  /** The types of its members that Qt 5 finds only by their names. */
  static List<CppType> registeredBy(DeclaredClass declared, Naming naming) {
    return typesIn(
            declared,
            type ->
                type instanceof DataType.Custom
                    || type instanceof DataType.Enumerated
                    || type instanceof DataType.Flags
                    || type instanceof DataType.HandWritten,
            naming)
        .toList();
  }

  private static Stream<CppType> typesIn(
      DeclaredClass declared, Predicate<DataType> isWanted, Naming naming) {
    return declared.memberTypes().stream()
        .map(DataType::elementOf)
        .distinct()
        .filter(isWanted)
        .map(type -> CppType.of(type, naming));
  }

  /** The name in C++ of what QML calls. A class between the model and this one can hide a few. */
  private String entryOf(String function) {
    exact.check(function, "a function");
    return isModel && ReservedNames.OF_LIST.contains(function)
        ? function
        : scope.claim(Identifiers.of(function));
  }

  private CppOperation pureVirtual(DeclaredFunction function, String name) {
    CppOperation plain = CppOperation.of(function.operation(), naming, name, false, reserved);
    CppOperation typed =
        function.isAsync() ? plain.returning(CppType.futureOf(plain.result())) : plain;
    return typed.withConst(function.isConst());
  }

  /** QML calls it through the entry of the base class. */
  private DeclaredClassView.Callable override(DeclaredFunction function) {
    String name =
        ancestors.stream()
            .flatMap(base -> base.functions().stream())
            .map(DeclaredClassView.Callable::operation)
            .filter(operation -> operation.qml().plain().equals(function.qmlName()))
            .findFirst()
            .orElseThrow()
            .name();
    return new DeclaredClassView.Callable(
        pureVirtual(function, name),
        List.of(),
        "",
        function.isAsync(),
        true,
        documentationOf(function.qmlName()));
  }

  private DeclaredClassView.Callable function(DeclaredFunction function, String entry) {
    Operation operation = function.operation();
    Name name = operation.name();
    boolean isOwn = name.stem().equals(name.qml()) && !reserved.contains(entry);
    CppOperation pure =
        pureVirtual(function, isOwn ? entry : scope.claim(Identifiers.of(name.stem())));
    // Qt 5 converts no list of objects for a call.
    UnaryOperator<DataType> crossing =
        type -> DataType.isObjectList(type) ? new DataType.ListOf(DataType.VAR) : type;
    Operation called =
        new Operation(
            name,
            operation.parameters().stream()
                .map(
                    parameter ->
                        new Operation.Parameter(
                            parameter.name(),
                            crossing.apply(parameter.type()),
                            parameter.optional(),
                            parameter.fallback()))
                .toList(),
            function.isAsync()
                ? new DataType.Custom("QJSValue", List.of())
                : crossing.apply(operation.result()));
    CppOperation entered = CppOperation.of(called, naming, entry, false, reserved);
    return new DeclaredClassView.Callable(
        pure,
        isOwn && !entered.needsCare() && !function.isAsync() ? List.of() : List.of(entered),
        entry.equals(name.qml()) ? "" : scope.claim(entry + "ForQml"),
        function.isAsync(),
        false,
        documentationOf(name.qml()));
  }

  private DeclaredClassView.Signal signal(Operation signal) {
    Name name = signal.name();
    String own = name.stem().equals(name.qml()) ? name.qml() : scope.claim(name.stem());
    return new DeclaredClassView.Signal(
        CppOperation.of(signal, naming, own, false, reserved),
        name.qml(),
        documentationOf(name.qml()));
  }

  private DeclaredClassView.EnumClass enumeration(Enumeration enumeration) {
    Name name = enumeration.name();
    List<DeclaredClassView.Key> keys = new ArrayList<>();
    for (Enumeration.Key key : enumeration.keys()) {
      if (!Identifiers.isIdentifier(key.name()) || ReservedNames.isUnusable(key.name())) {
        exact.refuse(key.name(), "an enum key");
      }
      keys.add(
          new DeclaredClassView.Key(
              key.name(), Integer.toString(key.value()), documentationOf(name.qml(), key.name())));
    }
    return new DeclaredClassView.EnumClass(
        name.qml(),
        name.stem().equals(name.qml()) ? name.qml() : scope.claim(name.stem()),
        enumeration.flags().orElse(""),
        keys,
        documentationOf(name.qml()));
  }

  private List<String> documentationOf(String... member) {
    return Text.documentation(declared.comments().of(member));
  }
}
