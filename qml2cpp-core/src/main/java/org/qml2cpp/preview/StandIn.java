package org.qml2cpp.preview;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.qml2cpp.cpp.CppOperation;
import org.qml2cpp.cpp.Identifiers;
import org.qml2cpp.cpp.Text;
import org.qml2cpp.model.DataType;
import org.qml2cpp.model.ItemModel;
import org.qml2cpp.model.Members;
import org.qml2cpp.model.Name;
import org.qml2cpp.model.Operation;
import org.qml2cpp.model.ProvidedClass;
import org.qml2cpp.model.ProvidedObject;
import org.qml2cpp.model.Role;
import org.qml2cpp.model.Wrapper;
import org.qml2cpp.syntax.DocumentParser;
import org.qml2cpp.types.BasicType;

/**
 * A QML object with sample data, in place of a model or a backend.
 *
 * @param rows for a model, its sample rows
 */
record StandIn(
    String name,
    String type,
    List<Declared> properties,
    List<Callable> signals,
    List<Callable> functions,
    List<Sample> rows) {
  private static final int ROWS = 3;

  /** A property or a role, with a sample value as QML text. */
  record Declared(String type, String name, String value) {}

  /** A signal or function. */
  record Callable(String name, List<String> parameters, String result) {}

  /** One ListElement. */
  record Sample(List<Declared> values) {}

  static StandIn of(
      String name, ProvidedObject service, Wrapper wrapper, List<ProvidedClass> namedClasses) {
    Optional<ProvidedClass> found = service.classAmong(wrapper.classes(), namedClasses);
    Members members =
        found.map(ProvidedClass::members).orElse(new Members(List.of(), List.of(), List.of()));
    List<Role> roles = found.map(ProvidedClass::items).map(ItemModel::roles).orElse(List.of());
    return new StandIn(
        name,
        service.isModel() ? "ListModel" : "QtObject",
        members.properties().stream()
            .map(property -> declared(property.name(), property.type()))
            .toList(),
        members.signals().stream().map(StandIn::callable).toList(),
        members.functions().stream()
            .filter(function -> DocumentParser.isName(function.name().qml()))
            .map(StandIn::callable)
            .toList(),
        service.isModel()
            ? IntStream.rangeClosed(1, ROWS).mapToObj(row -> sample(roles, row)).toList()
            : List.of());
  }

  private static Sample sample(List<Role> roles, int row) {
    List<Declared> values = new ArrayList<>();
    for (Role role : roles) {
      String name = role.name().qml();
      if (name.matches("[a-z_]\\w*") && !name.equals("id")) {
        values.add(new Declared("", name, elementValue(role, row))); // all that ListElement takes
      }
    }
    return new Sample(values);
  }

  /** A ListElement holds only strings, numbers, booleans and further elements. */
  private static String elementValue(Role role, int row) {
    if (role.type() instanceof DataType.ListOf) {
      return role.nested().isEmpty()
          ? "[]"
          : sample(role.nested(), row).values().stream()
              .map(value -> value.name() + ": " + value.value())
              .collect(Collectors.joining("; ", "[ListElement { ", " }]"));
    }
    String value = valueOf(role.name(), role.type(), row);
    return value.matches("\".*|[\\d.]+|true|false") ? value : "\"\"";
  }

  private static Callable callable(Operation operation) {
    List<String> parameters = CppOperation.parameterNames(operation, Set.of());
    return new Callable(
        operation.name().qml(),
        parameters,
        operation.result().equals(DataType.VOID)
            ? ""
            : valueOf(operation.name(), operation.result(), 1));
  }

  static Declared declared(Name name, DataType type) {
    boolean declarable =
        type instanceof DataType.Basic basic && basic.type().compareTo(BasicType.VAR) < 0;
    return new Declared(
        declarable ? ((DataType.Basic) type).type().spelling() : "var",
        name.qml(),
        valueOf(name, type, 1));
  }

  private static String valueOf(Name name, DataType type, int number) {
    if (!(type instanceof DataType.Basic basic)) {
      return type instanceof DataType.ListOf ? "[]" : "null";
    }
    return switch (basic.type()) {
      case BOOL -> Boolean.toString(number % 2 == 1);
      case INT, UNSIGNED, LONG, INT64 -> Integer.toString(10 * number);
      case REAL -> "0." + (25 * number);
      case URL -> "\"\"";
      case COLOR ->
          List.of("\"steelblue\"", "\"seagreen\"", "\"goldenrod\"").get((number - 1) % ROWS);
      case DATE -> "\"2001-02-0" + number + "T12:00:00\"";
      case POINT, SIZE, VECTOR2D -> "Qt." + basic.type().spelling() + "(10, 10)";
      case VECTOR3D -> "Qt.vector3d(1, 0, 0)";
      case RECT, VECTOR4D, QUATERNION -> "Qt." + basic.type().spelling() + "(1, 0, 10, 10)";
      case FONT -> "Qt.font({ pixelSize: 14 })";
      case MATRIX4X4 -> "Qt.matrix4x4()";
      default -> new Text(Identifiers.capitalize(name.stem()) + " " + number).script();
    };
  }
}
