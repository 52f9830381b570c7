package org.qml2cpp.cpp;

import java.util.List;
import java.util.stream.Stream;
import org.qml2cpp.model.DataType;
import org.qml2cpp.types.BasicType;

/**
 * A type as C++ spells it.
 *
 * @param small whether it is passed by value
 * @param includes the headers that it needs beyond the runtime's, each with its brackets or quotes
 */
record CppType(String name, boolean small, List<String> includes) {

  static CppType of(DataType type, Naming naming) {
    if (type instanceof DataType.Declared declared) {
      CppClass user = naming.declared(declared);
      return new CppType(user.qualified() + "*", true, List.of(user.include()));
    }
    if (type instanceof DataType.Enumerated enumerated) {
      CppClass holder = naming.declared(enumerated.owner()).enums();
      return new CppType(
          holder.qualified() + "::" + enumerated.name(), true, List.of(holder.include()));
    }
    if (type instanceof DataType.Flags flags) {
      return of(new DataType.Enumerated(flags.keys().owner(), flags.name()), naming);
    }
    if (type instanceof DataType.Value value) {
      CppClass struct = naming.declared(value.struct());
      return new CppType(struct.qualified(), false, List.of(struct.include()));
    }
    if (type instanceof DataType.View view) {
      CppClass model = naming.declared(view.model());
      return new CppType(model.qualified() + "::View*", true, List.of(model.include()));
    }
    if (type instanceof DataType.HandWritten own) {
      return new CppType(
          own.className() + (own.isObject() ? "*" : ""),
          own.isObject(),
          List.of(naming.includeOf(own)));
    }
    if (type instanceof DataType.Basic basic) {
      return of(basic.type());
    }
    if (type instanceof DataType.Pointer pointer) {
      String name =
          switch (pointer) {
            case ITEM -> "QQuickItem";
            case WINDOW -> "QQuickWindow";
            case COMPONENT -> "QQmlComponent";
            case OBJECT -> "QObject";
          };
      return new CppType(
          name + "*",
          true,
          pointer == DataType.Pointer.OBJECT ? List.of() : List.of("<" + name + ">"));
    }
    if (type instanceof DataType.ListOf list) {
      CppType element = of(list.element(), naming);
      String name =
          switch (element.name) {
            case "QString" -> "QStringList";
            case "QVariant" -> "QVariantList";
            default -> "QList<" + element.name + ">";
          };
      return new CppType(name, false, element.includes);
    }
    DataType.Custom custom = (DataType.Custom) type;
    String name = custom.name().replace(" *", "*");
    boolean small =
        name.endsWith("*")
            || name.matches(
                "(unsigned )?(bool|char|short|int|long|long long|float|double|qreal|u(int|char|short)|qu?int\\d+)");
    return new CppType(
        name,
        small,
        custom.includes().stream()
            .map(header -> header.startsWith("<") ? header : '"' + header + '"')
            .toList());
  }

  static CppType of(BasicType type) {
    return switch (type) {
      case BOOL, INT, VOID, UNSIGNED, LONG -> new CppType(type.spelling(), true, List.of());
      case INT64 -> new CppType("qint64", true, List.of());
      case REAL -> new CppType("double", true, List.of());
      case VAR -> new CppType("QVariant", false, List.of());
      case STRING, BYTES, MAP -> new CppType(type.qtClass(), false, List.of());
      default -> new CppType(type.qtClass(), false, List.of("<" + type.qtClass() + ">"));
    };
  }

  /** A pointer to this type, unless it is one. */
  CppType pointer() {
    return name.endsWith("*") ? this : new CppType(name + "*", true, includes);
  }

  /** The future that gives a value of a type. */
  static CppType futureOf(CppType result) {
    return new CppType(
        "QFuture<" + result.name + ">",
        false,
        Stream.concat(result.includes.stream(), Stream.of("\"base/qmlPromise.h\"")).toList());
  }

  /** The class that it is or points at. */
  String className() {
    return name.replace("*", "");
  }

  boolean isVoid() {
    return name.equals("void");
  }

  /** Whether a value from or for a script needs unwrapping, or guarding from the collector. */
  boolean needsCare() {
    return name.contains("QVariant") || name.contains("*");
  }

  /** As it stands in a template argument, in Qt's style. */
  String spelled() {
    return name.replace("*", " *");
  }

  /** As it stands before the name of a variable or function. */
  String prefix() {
    return name.endsWith("*") ? spelled() : spelled() + " ";
  }

  /** As it stands before the name of a parameter. */
  String parameterPrefix() {
    return small ? prefix() : "const " + spelled() + " &";
  }

  /** What follows the name of a field, so that it never holds garbage. */
  String initializer() {
    if (name.endsWith("*")) {
      return " = nullptr";
    }
    if (small) {
      return name.equals("bool") ? " = false" : name.contains("::") ? " = {}" : " = 0";
    }
    return name.startsWith("Q") ? "" : "{}";
  }
}
