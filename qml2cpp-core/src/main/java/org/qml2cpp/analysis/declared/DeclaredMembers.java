package org.qml2cpp.analysis.declared;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.qml2cpp.analysis.script.Location;
import org.qml2cpp.diagnostic.Code;
import org.qml2cpp.diagnostic.Diagnostic;
import org.qml2cpp.diagnostic.Diagnostics;
import org.qml2cpp.diagnostic.Position;
import org.qml2cpp.model.Attribute;
import org.qml2cpp.model.DataType;
import org.qml2cpp.model.Enumeration;
import org.qml2cpp.model.Members;
import org.qml2cpp.model.Name;
import org.qml2cpp.model.Operation;
import org.qml2cpp.syntax.Member;
import org.qml2cpp.types.BasicType;
import org.qml2cpp.types.DeclaredType;
import org.qml2cpp.types.ObjectType;
import org.qml2cpp.types.Property;
import org.qml2cpp.types.QmlFile;
import org.qml2cpp.types.QmlType;
import org.qml2cpp.types.Signature;

/** The members that the root object and the project's types behind it declare. */
public final class DeclaredMembers {
  private final Diagnostics diagnostics;
  private final BiFunction<String, Position, Optional<DataType>> ownTypes;
  private final Set<String> taken = new HashSet<>();
  private final Set<String> required;
  private final List<Attribute> properties = new ArrayList<>();
  private final List<Operation> signals = new ArrayList<>();
  private final List<Operation> functions = new ArrayList<>();
  private final List<Enumeration> enums = new ArrayList<>();

  private DeclaredMembers(
      Set<String> required,
      BiFunction<String, Position, Optional<DataType>> ownTypes,
      Diagnostics diagnostics) {
    this.required = required;
    this.ownTypes = ownTypes;
    this.diagnostics = diagnostics;
  }

  /** Reads some layers of one object, outermost first: an outer member hides an inner one. */
  public static DeclaredMembers read(List<DeclaredType> layers, Diagnostics diagnostics) {
    return read(layers, (name, position) -> Optional.empty(), diagnostics);
  }

  /** Takes the types that some names have here, in place of those that they have in QML. */
  static DeclaredMembers read(
      List<DeclaredType> layers,
      BiFunction<String, Position, Optional<DataType>> ownTypes,
      Diagnostics diagnostics) {
    DeclaredMembers members =
        new DeclaredMembers(unsetRequired(layers).keySet(), ownTypes, diagnostics);
    members.addAll(layers);
    return members;
  }

  private void addAll(List<DeclaredType> layers) {
    for (DeclaredType layer : layers) {
      Set<String> declaredHere = new HashSet<>();
      for (Member member : layer.object().members()) {
        boolean declares =
            member instanceof Member.Property
                || member instanceof Member.Signal
                || member instanceof Member.Method
                || member instanceof Member.Enumeration;
        if (member instanceof Member.Property property
            && !property.isAlias()
            && layer.declaration(member.name()) instanceof Member.Property winner
            && winner.isAlias()) {
          diagnostics.report(
              Code.HIDDEN_PROPERTY,
              layer.unit().at(member.offset()),
              "an alias is named '"
                  + member.name()
                  + "' too: Qt 5 takes the alias, and Qt 6 refuses the file",
              "remove this property");
        } else if (declares
            && !declaredHere.add(member.getClass().getSimpleName() + " " + member.name())) {
          diagnostics.report(
              Code.DUPLICATE_NAME,
              layer.unit().at(member.offset()),
              "'" + member.name() + "' is declared twice",
              "rename or remove one");
        } else if (declares && taken.add(keyOf(member))) {
          add(layer, member);
        }
      }
    }
    for (DeclaredType layer : layers) {
      for (Member.Required member :
          layer.object().members(Member.Required.class)) { // of one of Qt's properties
        if (required.contains(member.name()) && taken.add(keyOf(member))) {
          add(layer, member);
        }
      }
    }
    properties.replaceAll(
        property ->
            isSetterContested(property, layers.get(0)) ? withoutSetter(property) : property);
  }

  /**
   * Whether only a newer Qt gives a property a setter, whose name a member has already. QML for an
   * older Qt may well have a {@code function setChoice()} beside a read-only {@code choice}.
   */
  private boolean isSetterContested(Attribute attribute, DeclaredType object) {
    Property property = object.property(attribute.name().qml());
    String setter = "set" + attribute.name().stem();
    return property != null
        && property.isNewlyAssignable()
        && Stream.concat(
                properties.stream().map(Attribute::name),
                Stream.concat(signals.stream(), functions.stream()).map(Operation::name))
            .anyMatch(name -> name.stem().equalsIgnoreCase(setter));
  }

  private static Attribute withoutSetter(Attribute property) {
    return new Attribute(
        property.name(), property.type(), false, false, property.required(), property.inherited());
  }

  /** The meta-object keeps properties and methods apart, so one of each may have the same name. */
  private static String keyOf(Member member) {
    return member instanceof Member.Signal || member instanceof Member.Method
        ? member.name() + "()"
        : member.name();
  }

  /** An object's declaration, then those of the project's types that it extends. */
  public static List<DeclaredType> layersOf(DeclaredType object) {
    List<DeclaredType> layers = new ArrayList<>(List.of(object));
    for (ObjectType type = object.base();
        type instanceof DeclaredType declared && declared.unit().isComponent();
        type = declared.base()) {
      layers.add(declared);
    }
    return layers;
  }

  /** The required properties that no layer gives a value, and where each is made required. */
  public static Map<String, Location> unsetRequired(List<DeclaredType> layers) {
    Map<String, Location> required = new LinkedHashMap<>();
    Set<String> bound = new HashSet<>();
    for (DeclaredType layer : layers) {
      for (Member member : layer.object().members()) {
        if (member instanceof Member.Required
            || (member instanceof Member.Property property
                && property.modifiers().contains("required"))) {
          required.putIfAbsent(member.name(), new Location(layer.unit(), member.offset()));
        } else if (member instanceof Member.Binding || member instanceof Member.Objects) {
          bound.add(
              member.name().isEmpty() && layer.base() != null
                  ? layer.base().defaultProperty()
                  : member.name());
        }
      }
    }
    required.keySet().removeAll(bound);
    return required;
  }

  public Members members() {
    return new Members(List.copyOf(properties), List.copyOf(signals), List.copyOf(functions));
  }

  public List<Enumeration> enums() {
    return List.copyOf(enums);
  }

  private void add(DeclaredType layer, Member member) {
    Optional<Annotation> annotation =
        Annotation.cpp(member.annotations(), layer.unit(), diagnostics);
    if (annotation.isPresent() && annotation.get().flag("ignore")) {
      return;
    }
    Name name =
        new Name(
            member.name(),
            annotation.isPresent() && annotation.get().has("name")
                ? annotation.get().name()
                : member.name());
    Optional<DataType> chosen = annotation.flatMap(cpp -> cpp.asyncResult().or(cpp::type));
    if (!(member instanceof Member.Method) && !(member instanceof Member.Signal)) {
      Annotation.parameterTypes(member, layer.unit(), diagnostics); // rejects any
    }
    if (member instanceof Member.Method method) {
      annotation.ifPresent(cpp -> cpp.refuse("a function", "flags", "computed", "viewOf"));
      addFunction(layer.unit(), method, name, chosen);
    } else if (member instanceof Member.Signal signal) {
      annotation.ifPresent(cpp -> cpp.allowOnly("a signal", "name", "ignore"));
      signals.add(
          new Operation(
              name,
              parameters(
                  layer.unit().scope.signature(name.qml(), signal.parameters(), "void"),
                  member,
                  layer.unit()),
              DataType.VOID));
    } else if (member instanceof Member.Enumeration enumeration) {
      annotation.ifPresent(cpp -> cpp.allowOnly("an enum", "name", "ignore", "flags"));
      enums.add(
          new Enumeration(
              name, keys(enumeration, layer.unit()), Enums.flagsOf(enumeration, layer.unit())));
    } else {
      annotation.ifPresent(cpp -> cpp.refuse("a property", "flags", "async"));
      addProperty(layer, member, name, chosen);
    }
  }

  private void addFunction(
      QmlFile unit, Member.Method method, Name name, Optional<DataType> chosen) {
    Position position = unit.at(method.offset());
    String written = method.function().resultType();
    Signature signature = unit.scope.signature(name.qml(), method.function().parameters(), written);
    DataType result =
        chosen
            .or(() -> ownTypes.apply(written, position))
            .orElseGet(
                () ->
                    resolve(
                        signature.result(), "the result of '" + name.qml() + "'", position, unit));
    functions.add(new Operation(name, parameters(signature, method, unit), result));
  }

  private void addProperty(
      DeclaredType layer, Member member, Name name, Optional<DataType> chosen) {
    Position position = layer.unit().at(member.offset());
    Property property =
        Objects.requireNonNullElse(
            layer.property(name.qml()),
            new Property(
                name.qml(),
                new QmlType.Unresolved(false, Code.UNKNOWN_TYPE, "is no known property"),
                true));
    DataType type =
        chosen
            .or(
                () ->
                    member instanceof Member.Property declared
                        ? ownTypes.apply(declared.type(), position)
                        : Optional.empty())
            .orElseGet(
                () ->
                    resolveValue(property.type(), "'" + name.qml() + "'", position, layer.unit()));
    boolean objectList = DataType.isObjectList(DataTypes.of(property.type()));
    properties.add(
        new Attribute(
            name,
            type,
            property.assignable() && !objectList,
            property.assignable(),
            required.contains(name.qml()),
            member instanceof Member.Required));
  }

  private List<Operation.Parameter> parameters(Signature signature, Member member, QmlFile unit) {
    Position position = unit.at(member.offset());
    Map<String, DataType> chosen = Annotation.parameterTypes(member, unit, diagnostics);
    List<Operation.Parameter> parameters = new ArrayList<>();
    for (Signature.Parameter parameter : signature.parameters()) {
      String subject = "parameter '" + parameter.name() + "' of '" + signature.name() + "'";
      String typeName = member.parameters().get(parameters.size()).type();
      DataType type =
          Optional.ofNullable(chosen.get(parameter.name()))
              .or(() -> ownTypes.apply(typeName, position))
              .orElseGet(() -> resolveValue(parameter.type(), subject, position, unit));
      parameters.add(new Operation.Parameter(parameter.name(), type, false));
    }
    return List.copyOf(parameters);
  }

  private DataType resolveValue(QmlType type, String subject, Position position, QmlFile unit) {
    return resolve(type == BasicType.VOID ? BasicType.VAR : type, subject, position, unit);
  }

  private DataType resolve(QmlType type, String subject, Position position, QmlFile unit) {
    QmlType.Unresolved shortfall = DataTypes.shortfall(type);
    if (shortfall != null) {
      Diagnostic consequence =
          Diagnostic.of(
              shortfall.code(),
              position,
              subject
                  + " "
                  + shortfall.reason()
                  + ", so C++ sees "
                  + (shortfall.object() ? "a plain object" : "a variant"),
              shortfall.code() == Code.CYCLE
                  ? ""
                  : "add its module to importPaths, or give the type with @Cpp");
      if (shortfall.missing() == null) {
        diagnostics.add(consequence);
      } else {
        shortfall.missing().report(consequence, diagnostics);
      }
    }
    return DataTypes.of(type, unit);
  }

  private List<Enumeration.Key> keys(Member.Enumeration enumeration, QmlFile unit) {
    Map<String, Enumeration.Key> keys = new LinkedHashMap<>();
    for (Member.Enumeration.Key key : enumeration.keys()) {
      if (key.value() != (int) key.value()) {
        diagnostics.report(
            Code.BAD_ENUM,
            unit.at(key.offset()),
            "the value of '" + key.name() + "' is not a 32-bit integer",
            "");
      }
      if (keys.putIfAbsent(key.name(), new Enumeration.Key(key.name(), (int) key.value()))
          != null) {
        diagnostics.report(
            Code.DUPLICATE_NAME,
            unit.at(key.offset()),
            "'" + key.name() + "' is declared twice",
            "rename or remove one");
      }
    }
    return List.copyOf(keys.values());
  }
}
