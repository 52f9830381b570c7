package org.qml2cpp.cpp;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.qml2cpp.diagnostic.Code;
import org.qml2cpp.diagnostic.Diagnostics;
import org.qml2cpp.model.Attribute;
import org.qml2cpp.model.DataType;
import org.qml2cpp.model.ItemModel;
import org.qml2cpp.model.Members;
import org.qml2cpp.model.Name;
import org.qml2cpp.model.Operation;
import org.qml2cpp.model.ProvidedClass;
import org.qml2cpp.model.Role;

/** Names the members of a model or backend class. */
final class ProvidedClassBuilder {
  private final ProvidedClass service;
  private final CppClass user;
  private final Diagnostics diagnostics;
  private final Set<String> inherited;
  private final Scope scope;
  private final Scope row;
  private final Includes includes = new Includes();

  ProvidedClassBuilder(ProvidedClass service, CppClass user, Diagnostics diagnostics) {
    this.service = service;
    this.user = user;
    this.diagnostics = diagnostics;
    this.inherited = service.items() == null ? ReservedNames.OF_OBJECT : ReservedNames.OF_MODEL;
    this.scope = new Scope(inherited);
    this.row = new Scope(Set.of(user.generated().name() + "Row"));
  }

  ProvidedClassView build(String exported) {
    scope.claim(user.name());
    // QML finds signals and methods by their C++ names, so those choose first.
    Members members = service.members();
    ItemModel items = service.items();
    List<Role> roles = items == null ? List.of() : items.roles();
    List<CppOperation> signals = named(members.signals(), Operation::name, false, this::signal);
    List<ProvidedClassView.Callable> methods =
        named(members.functions(), Operation::name, false, this::method);
    List<ProvidedClassView.Field> fields = fields(roles, false);
    String roleEnum =
        items == null ? "" : scope.claim(Identifiers.pascalCase(service.subject()) + "Roles");
    List<ProvidedClassView.Stored> properties =
        named(members.properties(), Attribute::name, false, this::property);
    signals.addAll(named(members.signals(), Operation::name, true, this::signal));
    fields.addAll(fields(roles, true));
    properties.addAll(named(members.properties(), Attribute::name, true, this::property));
    List<ProvidedClassView.Rows> rows =
        items == null ? List.of() : List.of(rows(items, fields, roleEnum));
    boolean aliases = methods.stream().anyMatch(method -> !method.alias().isEmpty());
    includes
        .add(items == null ? "\"base/qmlValues.h\"" : "\"base/qmlModels.h\"")
        .addOperations(signals);
    if (aliases) {
      includes.add("\"base/qmlBackend.h\"");
    }
    String origin =
        service.id().owner().isEmpty() ? "every use of " + user.name() : service.id().owner();
    return new ProvidedClassView(
        new Text(origin),
        user.generated(),
        user,
        exported,
        items == null ? "QObject" : base(items, rows.get(0)),
        includes.sorted(),
        rows,
        properties,
        signals,
        methods,
        Stream.concat(members.functions().stream(), members.signals().stream())
            .flatMap(
                operation ->
                    Stream.concat(
                        Stream.of(operation.result()),
                        operation.parameters().stream().map(Operation.Parameter::type)))
            .filter(DataType.Custom.class::isInstance)
            .map(CppType::of)
            .distinct()
            .toList());
  }

  /** Maps those of some members that yield in a contest for a name, or those that do not. */
  private static <T, R> List<R> named(
      List<T> members, Function<T, Name> name, boolean yielding, Function<T, R> mapping) {
    return new ArrayList<>(
        Scope.mapByName(
            members.stream().filter(member -> name.apply(member).yields() == yielding).toList(),
            member -> name.apply(member).qml(),
            mapping));
  }

  private static String base(ItemModel items, ProvidedClassView.Rows rows) {
    String key =
        rows.fields().stream()
            .filter(field -> field.qml().plain().equals(items.key()))
            .map(field -> ", &" + rows.struct() + "::" + field.name())
            .findFirst()
            .orElse("");
    return "qml2cpp::" + Identifiers.capitalize(rows.kind()) + "Model<" + rows.struct() + key + ">";
  }

  private CppOperation signal(Operation signal) {
    String name = scope.claim(spellable(signal.name()));
    if (!name.equals(signal.name().qml())) {
      refuse(signal.name(), "a signal");
    }
    return CppOperation.of(signal, name, false, inherited);
  }

  private ProvidedClassView.Callable method(Operation method) {
    String name = scope.claim(spellable(method.name()));
    CppOperation operation = CppOperation.of(method, name, false, inherited);
    includes.addTypes(operation.allTypes());
    return new ProvidedClassView.Callable(
        operation, name.equals(method.name().qml()) ? "" : scope.claim(name + "ForQml"));
  }

  private ProvidedClassView.Stored property(Attribute attribute) {
    String name = spellable(attribute.name());
    CppProperty accessors = CppProperty.of(attribute, scope, true, false);
    includes.addTypes(List.of(accessors.type()));
    return new ProvidedClassView.Stored(accessors, scope.claim("m_" + name));
  }

  private String spellable(Name name) {
    // In Q_PROPERTY, moc takes these four as part of the type.
    if (!Identifiers.isIdentifier(name.qml())
        || Set.of("const", "volatile", "signed", "unsigned").contains(name.qml())) {
      refuse(name, "a member");
    }
    return Identifiers.of(name.qml());
  }

  private void refuse(Name name, String what) {
    diagnostics.report(
        Code.NAME_COLLISION,
        service.position(),
        "C++ cannot give "
            + user.name()
            + " "
            + what
            + " named '"
            + new Text(name.qml()).comment()
            + "'",
        "use another name in the QML");
  }

  private List<ProvidedClassView.Field> fields(List<Role> roles, boolean yielding) {
    Map<Role, String> nameOf = new HashMap<>();
    named(
            roles,
            Role::name,
            yielding,
            role -> Map.entry(role, row.claim(Identifiers.of(role.name().stem()))))
        .forEach(entry -> nameOf.put(entry.getKey(), entry.getValue()));
    return named(
        roles,
        Role::name,
        yielding,
        role -> {
          String stem = Identifiers.of(role.name().stem());
          String capital = Identifiers.capitalize(stem);
          return new ProvidedClassView.Field(
              new Text(role.name().qml()),
              CppType.of(role.type()),
              requireNonNull(nameOf.get(role)),
              row.claim("with" + capital),
              scope.claim("set" + capital),
              scope.claim(stem + "Role"),
              nested(role));
        });
  }

  private ProvidedClassView.Rows rows(
      ItemModel items, List<ProvidedClassView.Field> fields, String roleEnum) {
    Map<String, String> enumerators = new HashMap<>();
    for (ProvidedClassView.Field field : fields) {
      enumerators.put(field.qml().plain(), field.role());
      includes.addTypes(List.of(field.type()));
    }
    return new ProvidedClassView.Rows(
        items.kind().name().toLowerCase(Locale.ROOT),
        user.generated().name() + "Row",
        roleEnum,
        fields,
        items.columns().stream().map(enumerators::get).toList(),
        row.claim(
            fields.stream().anyMatch(field -> field.name().equals("value"))
                ? "newValue"
                : "value"));
  }

  private static List<ProvidedClassView.Nested> nested(Role role) {
    return role.nested().stream()
        .map(inner -> new ProvidedClassView.Nested(new Text(inner.name().qml()), nested(inner)))
        .toList();
  }
}
