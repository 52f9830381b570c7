package org.qml2cpp.preview;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.qml2cpp.analysis.script.Globals;
import org.qml2cpp.headers.syntax.NativeClass;
import org.qml2cpp.syntax.DocumentParser;
import org.qml2cpp.types.BasicType;
import org.qml2cpp.types.NativeType;
import org.qml2cpp.types.ObjectType;
import org.qml2cpp.types.Property;
import org.qml2cpp.types.QmlType;
import org.qml2cpp.types.Signature;

/**
 * The input of the template for the QML file that stands in for a hand-written class.
 *
 * @param root the type of its root
 */
record ClassStandIn(
    String name,
    String root,
    boolean isSingleton,
    List<Keys> enums,
    List<StandIn.Declared> properties,
    List<StandIn.Callable> signals,
    List<StandIn.Callable> functions) {
  /** An enum. Its keys count from 0, whatever their values in C++. */
  record Keys(String name, List<String> keys) {}

  /** For a type of which only the name is known. */
  static ClassStandIn empty(String name) {
    return new ClassStandIn(name, "QtObject", false, List.of(), List.of(), List.of(), List.of());
  }

  /** It has the members of the class and of its hand-written bases. Every property is writable. */
  static ClassStandIn of(String name, NativeType type) {
    ClassStandIn standIn =
        new ClassStandIn(
            name,
            type.inherits("QQuickItem")
                ? "Item"
                : type.inherits("QAbstractItemModel") ? "ListModel" : "QtObject",
            type.isProvidedSingleton(),
            new ArrayList<>(),
            new ArrayList<>(),
            new ArrayList<>(),
            new ArrayList<>());
    List<NativeType> layers = new ArrayList<>();
    NativeType ofQt = type;
    for (; ofQt != null && ofQt.isProvided(); ofQt = ofQt.base()) {
      layers.add(ofQt);
    }
    ObjectType inherited = standIn.root.equals("Item") ? ofQt : null;
    Set<String> taken = new HashSet<>(Set.of("objectName", "objectNameChanged", "destroyed"));
    if (standIn.root.equals("ListModel")) {
      taken.addAll(Set.of("count", "countChanged"));
    }
    Predicate<String> isFree =
        member ->
            isPlainName(member)
                && (inherited == null || !inherited.hasMember(member))
                && taken.add(member);
    for (NativeType layer : layers) {
      layer.ownProperties().stream()
          .filter(property -> isFree.test(property.name()))
          .forEach(
              property -> {
                taken.add(property.name() + "Changed");
                standIn.properties.add(declared(property));
              });
    }
    for (NativeType layer : layers) {
      layer.ownSignals().stream()
          .filter(signal -> isFree.test(signal.name()))
          .forEach(signal -> standIn.signals.add(callable(signal)));
      layer.ownMethods().stream()
          .filter(method -> isFree.test(method.name()))
          .forEach(method -> standIn.functions.add(callable(method)));
      Optional.ofNullable(requireNonNull(layer.existing()).source).ifPresent(standIn::addEnums);
    }
    return standIn;
  }

  private static boolean isPlainName(String name) {
    return name.matches("[a-z_]\\w*")
        && DocumentParser.isName(name)
        && !Globals.isIllegalName(name);
  }

  private static StandIn.Declared declared(Property property) {
    boolean isDeclarable =
        property.type() instanceof BasicType basic && basic.compareTo(BasicType.RECT) <= 0;
    boolean isNumber = Set.of(BasicType.UNSIGNED, BasicType.LONG).contains(property.type());
    return new StandIn.Declared(
        isDeclarable ? ((BasicType) property.type()).spelling() : isNumber ? "real" : "var",
        property.name(),
        property.type() instanceof QmlType.Sequence
            ? "[]"
            : property.type() instanceof QmlType.Instance ? "null" : "");
  }

  private static StandIn.Callable callable(Signature signature) {
    List<String> names = new ArrayList<>();
    for (Signature.Parameter parameter : signature.parameters()) {
      names.add(isPlainName(parameter.name()) ? parameter.name() : "argument" + (names.size() + 1));
    }
    return new StandIn.Callable(signature.name(), names, "");
  }

  private void addEnums(NativeClass source) {
    source
        .registeredEnums()
        .forEach(
            (enumeration, keys) -> {
              List<String> visible = keys.stream().filter(key -> key.matches("[A-Z]\\w*")).toList();
              if (source.enums.containsKey(enumeration)
                  && enumeration.matches("[A-Z]\\w*")
                  && !visible.isEmpty()) {
                enums.add(new Keys(enumeration, visible));
              }
            });
  }
}
