package org.qml2cpp.cpp;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.qml2cpp.diagnostic.Code;
import org.qml2cpp.diagnostic.Diagnostics;
import org.qml2cpp.model.Attribute;
import org.qml2cpp.model.ItemModel;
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
  private final Includes includes = new Includes();

  ProvidedClassBuilder(ProvidedClass service, CppClass user, Diagnostics diagnostics) {
    this.service = service;
    this.user = user;
    this.diagnostics = diagnostics;
    this.inherited = service.items() == null ? ReservedNames.OF_OBJECT : ReservedNames.OF_MODEL;
    this.scope = new Scope(inherited);
  }

  ProvidedClassView build(String exported) {
    scope.claim(user.name());
    // QML finds signals and methods by their C++ names, so those choose first.
    List<CppOperation> signals =
        Scope.mapByName(service.members().signals(), signal -> signal.name().qml(), this::signal);
    List<ProvidedClassView.Callable> methods =
        Scope.mapByName(service.members().functions(), method -> method.name().qml(), this::method);
    ItemModel items = service.items();
    List<ProvidedClassView.Rows> rows = items == null ? List.of() : List.of(rows(items));
    List<ProvidedClassView.Stored> properties =
        Scope.mapByName(
            service.members().properties(), property -> property.name().qml(), this::property);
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
        methods);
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

  private ProvidedClassView.Rows rows(ItemModel items) {
    Scope row = new Scope(Set.of(user.generated().name() + "Row"));
    List<String> names = row.claimAll(items.roles(), role -> role.name().stem());
    Map<String, String> nameOf = new HashMap<>();
    items.roles().forEach(role -> nameOf.put(role.name().qml(), names.get(nameOf.size())));
    List<ProvidedClassView.Field> fields =
        Scope.mapByName(
            items.roles(),
            role -> role.name().stem(),
            role -> {
              String stem = Identifiers.of(role.name().stem());
              String capital = Identifiers.capitalize(stem);
              return new ProvidedClassView.Field(
                  new Text(role.name().qml()),
                  CppType.of(role.type()),
                  requireNonNull(nameOf.get(role.name().qml())),
                  row.claim("with" + capital),
                  scope.claim("set" + capital),
                  scope.claim(stem + "Role"),
                  nested(role));
            });
    Map<String, String> enumerators = new HashMap<>();
    for (ProvidedClassView.Field field : fields) {
      enumerators.put(field.qml().plain(), field.role());
      includes.addTypes(List.of(field.type()));
    }
    return new ProvidedClassView.Rows(
        items.kind().name().toLowerCase(Locale.ROOT),
        user.generated().name() + "Row",
        scope.claim(Identifiers.pascalCase(service.subject()) + "Roles"),
        fields,
        items.columns().stream().map(enumerators::get).toList(),
        row.claim(names.contains("value") ? "newValue" : "value"));
  }

  private static List<ProvidedClassView.Nested> nested(Role role) {
    return role.nested().stream()
        .map(inner -> new ProvidedClassView.Nested(new Text(inner.name().qml()), nested(inner)))
        .toList();
  }
}
