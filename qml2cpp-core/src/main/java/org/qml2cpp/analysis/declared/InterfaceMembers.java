package org.qml2cpp.analysis.declared;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.qml2cpp.analysis.script.Globals;
import org.qml2cpp.analysis.script.Location;
import org.qml2cpp.analysis.script.ScriptScanner;
import org.qml2cpp.diagnostic.Code;
import org.qml2cpp.diagnostic.Diagnostics;
import org.qml2cpp.diagnostic.Position;
import org.qml2cpp.model.Attribute;
import org.qml2cpp.model.Constant;
import org.qml2cpp.model.DataType;
import org.qml2cpp.model.DeclaredClass;
import org.qml2cpp.model.Enumeration;
import org.qml2cpp.model.Operation;
import org.qml2cpp.syntax.Member;
import org.qml2cpp.syntax.QmlObject;
import org.qml2cpp.syntax.Script;
import org.qml2cpp.types.BasicType;
import org.qml2cpp.types.DeclaredType;
import org.qml2cpp.types.Property;
import org.qml2cpp.types.QmlFile;
import org.qml2cpp.types.QmlType;

/**
 * The members of one object in a file with {@code @CppType}: its root, or its {@code Row}. Beyond
 * what a wrapper has, they have enum types, first values and defaults.
 */
final class InterfaceMembers {
  /** The elements of the lists that every Qt converts. Other lists of values hold variants. */
  private static final Set<DataType> SEQUENCES =
      Set.of(
          DataTypes.INT,
          DataTypes.REAL,
          DataTypes.BOOL,
          DataTypes.STRING,
          new DataType.Basic(BasicType.URL));

  private final DeclaredType object;
  private final QmlFile file;
  private final Diagnostics diagnostics;
  private final DeclaredMembers plain;

  InterfaceMembers(DeclaredType object, Diagnostics diagnostics) {
    this.object = object;
    this.file = object.unit();
    this.diagnostics = diagnostics;
    this.plain = DeclaredMembers.read(List.of(object), this::enumOf, diagnostics);
  }

  private Optional<DataType> enumOf(String typeName, Position position) {
    Optional<DataType.Enumerated> found = Enums.named(typeName, file);
    int dot = typeName.lastIndexOf('.');
    QmlFile owner = dot < 0 ? null : Enums.declarationNamed(typeName.substring(0, dot), file);
    if (found.isEmpty() && owner != null && owner.isInOwnModule()) {
      diagnostics.report(
          Code.BAD_DECLARATION,
          position,
          owner.root().name() + " has no enum '" + typeName.substring(dot + 1) + "'",
          "name one of its enums; for a whole row, use var");
    }
    return found.map(DataType.class::cast);
  }

  List<Enumeration> enums() {
    return plain.enums();
  }

  List<DeclaredClass.Stored> properties() {
    List<DeclaredClass.Stored> all = new ArrayList<>();
    for (Attribute found : plain.members().properties()) {
      if (object.declaration(found.name().qml()) instanceof Member.Property declaration) {
        all.add(property(found, declaration));
      }
    }
    return all;
  }

  private DeclaredClass.Stored property(Attribute found, Member.Property declaration) {
    DataType type = portable(found.type(), true);
    Position position = file.at(declaration.offset());
    List<QmlObject> objects =
        object.object().members(Member.Objects.class).stream()
            .filter(value -> value.name().equals(declaration.name()))
            .flatMap(value -> value.objects().stream())
            .toList();
    Optional<Map<String, Constant>> child = Optional.empty();
    if (object == file.root() && objects.size() == 1 && type instanceof DataType.Declared) {
      child = Optional.of(child(file.typeOf(objects.get(0)), type, position));
    } else if (!objects.isEmpty()) {
      noteMockOnly(
          position,
          "the object in '" + declaration.name() + "'",
          "set the property in your constructor");
    }
    boolean settable = found.settable() && child.isEmpty();
    return new DeclaredClass.Stored(
        new Attribute(
            found.name(),
            type,
            settable && !DataType.isObjectList(type),
            settable,
            found.required(),
            false),
        declaration.modifiers().contains("default"),
        Optional.ofNullable(object.object().script(declaration.name()))
            .flatMap(script -> initial(script, type, declaration.name(), position)),
        child);
  }

  /** The literals that the declaration gives the properties of an object that the class owns. */
  private Map<String, Constant> child(DeclaredType child, DataType type, Position position) {
    Map<String, Constant> values = new LinkedHashMap<>();
    if (!(child.base() instanceof DeclaredType base)
        || !base.isProvided()
        || base.unit().isSingleton()
        || !DataTypes.declaredBy(base.unit()).equals(type)) {
      diagnostics.report(
          Code.BAD_DECLARATION,
          position,
          "C++ can own only an object of the property's own type, and no singleton",
          "name that type on both sides, or leave the value out and set it from C++");
      return values;
    }
    for (Member.Binding binding : child.object().members(Member.Binding.class)) {
      Position place = file.at(binding.offset());
      Property target = base.property(binding.name());
      if (binding.name().equals("id") || ScriptScanner.isHandler(binding.name())) {
        continue;
      }
      if (target == null || !target.assignable()) {
        diagnostics.report(
            target == null ? Code.UNKNOWN_MEMBER : Code.READ_ONLY,
            place,
            base.name() + " has no property '" + binding.name() + "' that QML can set",
            "");
      } else if (!(base.declaration(binding.name()) instanceof Member.Property declared)
          || !Annotation.isIgnored(declared, base.unit())) {
        DataType wanted =
            target.type() instanceof QmlType.Unresolved
                ? DataType.VAR
                : DataTypes.ofValue(target.type());
        initial(binding.script(), wanted, binding.name(), place)
            .ifPresent(value -> values.put(binding.name(), value));
      }
    }
    return values;
  }

  private Optional<Constant> initial(Script script, DataType type, String name, Position position) {
    Optional<Constant> value = Constants.of(script, file);
    if (value.isPresent() && Constants.fits(value.get(), type)) {
      checkText(value.get(), position);
      return value;
    }
    if (value.isPresent() && !Constants.mayConvert(value.get(), type)) {
      diagnostics.report(
          Code.WRONG_TYPE, position, "the value of '" + name + "' does not have its type", "");
    } else if (followsOthers(script)) {
      noteMockOnly(
          position,
          "the binding of '" + name + "'",
          "call its setter from C++, at first and whenever what the binding reads has changed");
    } else {
      noteMockOnly(
          position,
          "the value of '" + name + "'",
          "write a literal, or set the property in your constructor");
    }
    return Optional.empty();
  }

  private void checkText(Constant value, Position position) {
    new Location(file, position.offset()).text(value.toString(), diagnostics);
  }

  /** Whether a binding names other members or objects, and so may change in the mock. */
  private static boolean followsOthers(Script script) {
    return ScriptScanner.namesIn(script).stream().anyMatch(name -> !Globals.isGlobal(name));
  }

  private void noteMockOnly(Position position, String what, String fix) {
    if (!position.disables(Code.MOCK_ONLY)) {
      diagnostics.report(
          Code.MOCK_ONLY,
          position,
          what + " is only the mock's, and C++ starts without it",
          fix + "; or end this line with // qml2cpp disable " + Code.MOCK_ONLY.tag());
    }
  }

  List<Operation> signals() {
    return plain.members().signals().stream()
        .map(signal -> operation(signal, Member.Signal.class))
        .toList();
  }

  List<Operation> functions() {
    return plain.members().functions().stream()
        .map(function -> operation(function, Member.Method.class))
        .toList();
  }

  private Operation operation(Operation found, Class<? extends Member> kind) {
    Member declaration =
        object.object().members(kind).stream()
            .filter(member -> member.name().equals(found.name().qml()))
            .findFirst()
            .orElseThrow();
    List<Operation.Parameter> parameters = new ArrayList<>();
    for (Script.Variable variable : declaration.parameters()) {
      DataType type =
          portable(found.parameters().get(parameters.size()).type(), kind == Member.Method.class);
      Operation.Parameter parameter = parameter(variable, type);
      if (!parameter.optional() && parameters.stream().anyMatch(Operation.Parameter::optional)) {
        refuse(
            variable,
            "has no default, but one before it has",
            "give it one, or move it to the front");
      } else if (parameters.stream().anyMatch(earlier -> earlier.name().equals(variable.name()))) {
        refuse(variable, "is declared twice", "rename one");
      }
      parameters.add(parameter);
    }
    boolean hasResult =
        declaration instanceof Member.Method method
            && (!method.function().resultType().isEmpty()
                || Annotation.cpp(method.annotations(), file, diagnostics)
                    .flatMap(Annotation::type)
                    .isPresent());
    return new Operation(
        found.name(), parameters, hasResult ? portable(found.result(), true) : DataType.VOID);
  }

  private Operation.Parameter parameter(Script.Variable variable, DataType declared) {
    boolean isRest =
        file.document()
            .source()
            .text()
            .substring(0, variable.offset())
            .stripTrailing()
            .endsWith("...");
    if (variable.name().isEmpty() || isRest) {
      refuse(
          variable,
          "is a pattern or a rest, which C++ does not have",
          "give it a plain name, and the type var");
    }
    if (variable.name().isEmpty() || variable.values().isEmpty()) {
      return new Operation.Parameter(variable.name(), declared, false);
    }
    Script script = variable.values().get(0);
    Optional<Constant> value = Constants.of(script, file);
    DataType type =
        variable.type().isEmpty() && declared.equals(DataType.VAR) && value.isPresent()
            ? Constants.typeOf(value.get(), script)
            : declared;
    if (value.isEmpty() || !Constants.fits(value.get(), type)) {
      refuse(
          variable,
          "has a default that is no literal of its type",
          "write a literal or an enum key");
    }
    value.ifPresent(constant -> checkText(constant, file.at(variable.offset())));
    return new Operation.Parameter(variable.name(), type, true, value);
  }

  private void refuse(Script.Variable parameter, String problem, String fix) {
    diagnostics.report(
        Code.BAD_DECLARATION, file.at(parameter.offset()), "this parameter " + problem, fix);
  }

  private static DataType portable(DataType type, boolean takesObjects) {
    return type instanceof DataType.ListOf list
            && !SEQUENCES.contains(list.element())
            && !(takesObjects && DataType.isObjectList(type))
        ? DataTypes.LIST
        : type;
  }
}
