package org.qml2cpp.cpp;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.qml2cpp.diagnostic.Code;
import org.qml2cpp.diagnostic.Diagnostics;
import org.qml2cpp.model.Attribute;
import org.qml2cpp.model.Comments;
import org.qml2cpp.model.DataType;
import org.qml2cpp.model.ItemModel;
import org.qml2cpp.model.Members;
import org.qml2cpp.model.Name;
import org.qml2cpp.model.Operation;
import org.qml2cpp.model.ProvidedClass;

/** Names the members of a model or backend class. */
final class ProvidedClassBuilder {
  private final ProvidedClass service;
  private final CppClass user;
  private final Diagnostics diagnostics;
  private final Set<String> inherited;
  private final Scope scope;
  private final Naming naming;
  private final Includes includes = new Includes();

  ProvidedClassBuilder(
      ProvidedClass service, CppClass user, Naming naming, Diagnostics diagnostics) {
    this.service = service;
    this.user = user;
    this.diagnostics = diagnostics;
    this.inherited = service.items() == null ? ReservedNames.OF_OBJECT : ReservedNames.OF_MODEL;
    this.scope = new Scope(inherited);
    this.naming = naming;
  }

  ProvidedClassView build(String exported) {
    scope.claim(user.name());
    // QML finds signals and methods by their C++ names, so those choose first.
    Members members = service.members();
    ItemModel items = service.items();
    RowsBuilder rowsBuilder = new RowsBuilder(items, user, naming, scope, Comments.NONE);
    List<CppOperation> signals =
        Scope.mapYielding(members.signals(), Operation::name, false, this::signal);
    List<ProvidedClassView.Callable> methods =
        Scope.mapYielding(members.functions(), Operation::name, false, this::method);
    rowsBuilder.nameRoles(false);
    String roleEnum =
        items == null ? "" : scope.claim(Identifiers.pascalCase(service.subject()) + "Roles");
    List<ProvidedClassView.Stored> properties =
        Scope.mapYielding(members.properties(), Attribute::name, false, this::property);
    signals.addAll(Scope.mapYielding(members.signals(), Operation::name, true, this::signal));
    rowsBuilder.nameRoles(true);
    properties.addAll(
        Scope.mapYielding(members.properties(), Attribute::name, true, this::property));
    List<ProvidedClassView.Rows> rows = rowsBuilder.build(roleEnum);
    rows.forEach(row -> row.fields().forEach(field -> includes.addTypes(List.of(field.type()))));
    boolean aliases = methods.stream().anyMatch(method -> !method.alias().isEmpty());
    includes
        .add(items == null ? "\"base/qmlValues.h\"" : "\"base/qmlModels.h\"")
        .addOperations(signals);
    if (aliases) {
      includes.add("\"base/qmlBackend.h\"");
    } else if (items == null
        && properties.stream().anyMatch(property -> property.accessors().type().needsCare())) {
      includes.add("\"base/qmlHeldObjects.h\"");
    }
    String origin =
        service.id().owner().isEmpty() ? "every use of " + user.name() : service.id().owner();
    return new ProvidedClassView(
        new Text(origin),
        user.generated(),
        user,
        exported,
        items == null ? "QObject" : RowsBuilder.base(items, rows.get(0), Optional.empty()),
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
            .map(type -> CppType.of(type, naming))
            .distinct()
            .toList());
  }

  private CppOperation signal(Operation signal) {
    String name = scope.claim(spellable(signal.name()));
    if (!name.equals(signal.name().qml())) {
      refuse(signal.name(), "a signal");
    }
    return CppOperation.of(signal, naming, name, false, inherited);
  }

  private ProvidedClassView.Callable method(Operation method) {
    String name = scope.claim(spellable(method.name()));
    CppOperation operation =
        CppOperation.of(
            CppOperation.withTellingNames(method, naming), naming, name, false, inherited);
    includes.addTypes(operation.allTypes());
    return new ProvidedClassView.Callable(
        operation, name.equals(method.name().qml()) ? "" : scope.claim(name + "ForQml"));
  }

  private ProvidedClassView.Stored property(Attribute attribute) {
    String name = spellable(attribute.name());
    CppProperty accessors = CppProperty.of(attribute, naming, scope, true, false);
    includes.addTypes(List.of(accessors.type()));
    return new ProvidedClassView.Stored(accessors, scope.claim("m_" + name));
  }

  private String spellable(Name name) {
    if (!Identifiers.suitsMoc(name.qml())) {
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
}
