package org.qml2cpp.cpp;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.qml2cpp.io.PortablePaths;
import org.qml2cpp.model.Attribute;
import org.qml2cpp.model.DataType;
import org.qml2cpp.model.Enumeration;
import org.qml2cpp.model.NamedObject;
import org.qml2cpp.model.Operation;
import org.qml2cpp.model.ProvidedObject;
import org.qml2cpp.model.Wrapper;

/**
 * Names the members of one wrapper. Properties choose first, then signals, functions and the rest.
 */
final class WrapperBuilder {
  private final Wrapper wrapper;
  private final Naming naming;
  private final CppOptions options;
  private final CppClass user;
  private final Scope scope = new Scope(ReservedNames.OF_WRAPPER);
  private final Includes includes = new Includes().add("\"base/qmlComponentWrapper.h\"");

  WrapperBuilder(Wrapper wrapper, Naming naming, CppOptions options) {
    this.wrapper = wrapper;
    this.naming = naming;
    this.options = options;
    this.user = naming.wrapper(wrapper.source(), wrapper.chosenName());
  }

  WrapperView build() {
    scope.claim(user.name());
    scope.claim(user.generated().name());
    Set<String> served = new HashSet<>();
    wrapper.services().stream()
        .filter(ProvidedObject::required)
        .forEach(service -> served.add(service.name().qml()));
    List<CppProperty> properties =
        Scope.mapByName(
            wrapper.members().properties(),
            property -> property.name().stem(),
            property ->
                CppProperty.of(
                    property,
                    naming,
                    scope,
                    true,
                    property.required() && !served.contains(property.name().qml())));
    List<CppOperation> signals = operations(wrapper.members().signals(), true);
    List<CppOperation> functions = operations(wrapper.members().functions(), false);
    List<CppProperty> values =
        Scope.mapByName(
            wrapper.contextValues(),
            value -> value.name().stem() + " " + value.name().qml(),
            value ->
                CppProperty.of(
                    Attribute.of(value.name(), value.type(), true), naming, scope, false, true));
    List<WrapperView.Served> services =
        Scope.mapByName(wrapper.services(), service -> service.name().qml(), this::service);
    List<WrapperView.Named> objects =
        Scope.mapByName(wrapper.objects(), object -> object.name().stem(), this::object);
    List<WrapperView.EnumClass> enums =
        Scope.mapByName(
            wrapper.enums(), enumeration -> enumeration.name().stem(), this::enumeration);
    includes
        .addProperties(properties)
        .addProperties(values)
        .addOperations(signals)
        .addOperations(functions);
    List<Text> importPaths =
        Stream.concat(
                options.moduleRoot().stream(),
                wrapper.importRoots().stream().map(root -> options.resourcePrefix() + root))
            .map(root -> new Text(("qrc:" + root).replaceFirst("(?<!:)/$", "")))
            .toList();
    return new WrapperView(
        new Text(wrapper.source()),
        user.generated(),
        user,
        options.exported(),
        options.publicAccessors() ? "public" : "protected",
        includes.sorted(),
        new Text("qrc:" + PortablePaths.percentEncode(options.resourcePrefix() + wrapper.source())),
        new Text(wrapper.singleton()),
        importPaths,
        enums,
        properties,
        signals,
        functions,
        values,
        objects,
        services);
  }

  private List<CppOperation> operations(List<Operation> operations, boolean byValue) {
    return Scope.mapByName(
        operations,
        operation -> operation.name().stem(),
        operation ->
            CppOperation.of(
                operation,
                naming,
                scope.claim(Identifiers.of(operation.name().stem())),
                byValue,
                ReservedNames.OF_WRAPPER));
  }

  private WrapperView.Served service(ProvidedObject service) {
    String capital = Identifiers.capitalize(Identifiers.of(service.name().stem()));
    CppType type;
    String field = "";
    if (service.provider() instanceof ProvidedObject.Generated generated) {
      CppClass held = naming.service(generated.id(), user.name());
      type = new CppType(held.seenFrom(user), false, List.of(held.include()));
      field = generated.shared() ? "" : scope.claim("m_" + Identifiers.decapitalize(held.name()));
      if (held.namespace().equals(user.namespace())) {
        scope.claim(held.name());
      }
    } else {
      type = CppType.of(((ProvidedObject.Own) service.provider()).type(), naming);
    }
    includes.addTypes(List.of(type));
    if (service.isModel()) {
      includes.add("<QAbstractItemModel>");
    }
    return new WrapperView.Served(
        new Text(service.name().qml()),
        type.name().replace("*", ""),
        type.pointer(),
        field,
        field.isEmpty() ? scope.claim("initialValueFor" + capital) : "",
        service.isModel() ? scope.claim("modelFor" + capital) : "",
        service.required());
  }

  private WrapperView.Named object(NamedObject object) {
    String stem = Identifiers.of(object.name().stem());
    CppClass reference = naming.reference(object.api());
    includes.add(reference.include());
    boolean item = object.type() == DataType.Pointer.ITEM;
    boolean isDeclared = object.type() instanceof DataType.Declared;
    CppType type = CppType.of(item || isDeclared ? object.type() : DataType.Pointer.OBJECT, naming);
    includes.addTypes(isDeclared ? List.of(type) : List.of());
    return new WrapperView.Named(
        new Text(object.name().qml()),
        type,
        scope.claim(stem),
        item ? scope.claim("embedIn" + Identifiers.capitalize(stem)) : "",
        scope.claim(stem + "Ref"),
        "::" + reference.qualified(),
        object.lookalikes().stream().map(Text::new).toList());
  }

  private WrapperView.EnumClass enumeration(Enumeration enumeration) {
    List<String> names = new Scope(Set.of()).claimAll(enumeration.keys(), Enumeration.Key::name);
    List<WrapperView.Key> keys = new ArrayList<>();
    for (Enumeration.Key key : enumeration.keys()) {
      keys.add(new WrapperView.Key(names.get(keys.size()), Integer.toString(key.value())));
    }
    return new WrapperView.EnumClass(
        new Text(enumeration.name().qml()),
        scope.claim(Identifiers.of(enumeration.name().stem())),
        keys);
  }
}
