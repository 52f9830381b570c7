package org.qml2cpp.analysis.declared;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.qml2cpp.diagnostic.Diagnostics;
import org.qml2cpp.io.PortablePaths;
import org.qml2cpp.model.Attribute;
import org.qml2cpp.model.Members;
import org.qml2cpp.model.Name;
import org.qml2cpp.model.ObjectApi;
import org.qml2cpp.model.Operation;
import org.qml2cpp.types.DeclaredType;
import org.qml2cpp.types.NativeType;
import org.qml2cpp.types.ObjectType;
import org.qml2cpp.types.Property;
import org.qml2cpp.types.QmlFile;
import org.qml2cpp.types.QmlType;
import org.qml2cpp.types.Signature;

/** Describes QML types for typed references, each type once. */
public final class ObjectApis {
  private static final ObjectApi UNKNOWN =
      new ObjectApi(
          ObjectApi.Origin.MODULE,
          "",
          List.of("Unknown"),
          null,
          new Members(List.of(), List.of(), List.of()));

  /** What scripts can call on any object, but the meta-object does not list. */
  private static final Set<String> SCRIPT_ONLY = Set.of("toString", "destroy");

  private final Path sourceDirectory;
  private final Map<ObjectType, ObjectApi> apis = new HashMap<>();

  public ObjectApis(Path sourceDirectory) {
    this.sourceDirectory = sourceDirectory;
  }

  public ObjectApi of(@Nullable ObjectType type) {
    if (type == null) {
      return UNKNOWN;
    }
    ObjectApi api = apis.get(type);
    if (api == null) {
      api =
          type instanceof DeclaredType declared
              ? ofDeclared(declared)
              : ofNative((NativeType) type);
      apis.put(type, api);
    }
    return api;
  }

  private ObjectApi ofDeclared(DeclaredType type) {
    // The file's own wrapper reports what is wrong with these members.
    Diagnostics problems = new Diagnostics();
    Members members = DeclaredMembers.read(List.of(type), problems).members();
    boolean addsNothing =
        members.properties().isEmpty()
            && members.signals().isEmpty()
            && members.functions().isEmpty();
    if ((addsNothing && type.parent() != null) || problems.hasErrors()) {
      return of(type.base());
    }
    QmlFile unit = type.unit();
    List<String> name =
        new ArrayList<>(List.of(PortablePaths.name(unit.path()).replaceFirst("\\.qml$", "")));
    if (type != unit.root()) {
      name.add(
          type.parent() == null ? type.name() : type.object().string("objectName") + " object");
    }
    Path directory = requireNonNull(unit.path().getParent());
    String group = PortablePaths.relative(sourceDirectory, directory);
    if (!directory.startsWith(sourceDirectory)) {
      group = unit.isProjectFile() ? group.replace("..", "up") : unit.pathInImports();
    }
    return new ObjectApi(
        unit.isProjectFile() ? ObjectApi.Origin.PROJECT : ObjectApi.Origin.MODULE,
        group,
        name,
        of(type.base()),
        members);
  }

  /** A class that QML cannot name lends its members to the one that it can. */
  private ObjectApi ofNative(NativeType type) {
    Map<String, Attribute> properties = new LinkedHashMap<>();
    Map<String, Operation> signals = new LinkedHashMap<>();
    Map<String, Operation> functions = new LinkedHashMap<>();
    NativeType layer = type;
    do {
      for (Property property : layer.ownProperties()) {
        if (!property.name().startsWith("__")) {
          properties.putIfAbsent(
              property.name(),
              Attribute.of(
                  Name.of(property.name()),
                  DataTypes.ofValue(property.type()),
                  property.assignable()));
        }
      }
      for (Signature signal : layer.ownSignals()) {
        if (isCallable(signal)) {
          signals.putIfAbsent(signal.name(), operation(signal));
        }
      }
      for (Signature method : layer.ownMethods()) {
        if (isCallable(method)) {
          Operation function = operation(method);
          functions.putIfAbsent(
              method.name()
                  + function.parameters().stream().map(Operation.Parameter::type).toList(),
              function);
        }
      }
      layer = layer.base();
    } while (layer != null && layer.exportedAs().isEmpty());
    String exported = type.exportedAs().isEmpty() ? "/" + type.name() : type.exportedAs();
    int slash = exported.indexOf('/');
    Members members =
        new Members(
            List.copyOf(properties.values()),
            List.copyOf(signals.values()),
            List.copyOf(functions.values()));
    return new ObjectApi(
        ObjectApi.Origin.MODULE,
        exported.substring(0, slash).replace(".", ""),
        List.of(exported.substring(slash + 1)),
        layer == null ? null : of(layer),
        members);
  }

  private static boolean isCallable(Signature signature) {
    for (Signature.Parameter parameter : signature.parameters()) {
      if (parameter.type() instanceof QmlType.Unresolved unresolved
          && unresolved.reason().contains("QQmlV4Function")) {
        return false; // only scripts can
      }
    }
    return !signature.name().startsWith("__") && !SCRIPT_ONLY.contains(signature.name());
  }

  private static Operation operation(Signature signature) {
    List<Operation.Parameter> parameters = new ArrayList<>();
    for (Signature.Parameter parameter : signature.parameters()) {
      parameters.add(
          new Operation.Parameter(parameter.name(), DataTypes.ofValue(parameter.type()), false));
    }
    return new Operation(
        Name.of(signature.name()), List.copyOf(parameters), DataTypes.of(signature.result()));
  }
}
