package org.qml2cpp.analysis.check;

import java.util.Set;
import org.qml2cpp.analysis.link.Operand;
import org.qml2cpp.model.DataType;
import org.qml2cpp.types.BasicType;

/**
 * Which values a declared type takes. Qt makes 0 of "abc" and "true" of a flag without a word, so
 * this refuses those too: they are how two swapped arguments show.
 */
final class Conversions {
  private enum Sort {
    NUMBER,
    TRUTH,
    TEXT,
    OTHER_VALUE,
    LIST,
    MAP,
    OBJECT,
    ANY
  }

  private Conversions() {}

  /** Whether an argument or an assigned value may be of the type. */
  static boolean takes(DataType wanted, Operand value) {
    if (value.keyOf().isPresent()) {
      return wanted instanceof DataType.Enumerated
          ? wanted.equals(value.keyOf().get())
          : Set.of(Sort.NUMBER, Sort.ANY).contains(sortOf(wanted));
    }
    Sort given = sortOf(value.type());
    boolean isLiteral = value.literal() != null;
    return switch (sortOf(wanted)) {
      case NUMBER ->
          given == Sort.NUMBER
              || given == Sort.ANY
              || (given == Sort.TEXT && isNumberOrKey(wanted, value));
      case TRUTH ->
          !isLiteral
              || given == Sort.TRUTH
              || given == Sort.ANY
              || Set.of("0", "1").contains(value.literal());
      case TEXT -> given != Sort.TRUTH && shows(wanted, value.type());
      default -> shows(wanted, value.type());
    };
  }

  private static boolean isNumberOrKey(DataType wanted, Operand text) {
    return !text.isText()
        || (wanted instanceof DataType.Enumerated
            && text.literal() != null
            && text.literal().matches("[A-Z]\\w*"));
  }

  /** Whether a property of the QML's can be bound to a value of a type, which asks less. */
  static boolean shows(DataType wanted, DataType type) {
    Sort given = sortOf(type);
    return given == Sort.ANY
        || switch (sortOf(wanted)) {
          case ANY, TRUTH -> true;
          case NUMBER -> given == Sort.NUMBER || given == Sort.TRUTH;
          case TEXT -> given.compareTo(Sort.OTHER_VALUE) <= 0;
          case OTHER_VALUE -> given == Sort.OTHER_VALUE || given == Sort.TEXT || given == Sort.MAP;
          case LIST -> given == Sort.LIST || shows(((DataType.ListOf) wanted).element(), type);
          case MAP -> given == Sort.MAP || given == Sort.OBJECT;
          case OBJECT -> given == Sort.OBJECT && isSameClass(wanted, type);
        };
  }

  private static boolean isSameClass(DataType wanted, DataType given) {
    return wanted.equals(given)
        || wanted == DataType.Pointer.OBJECT
        || given == DataType.Pointer.OBJECT
        || wanted == DataType.Pointer.COMPONENT;
  }

  private static Sort sortOf(DataType type) {
    if (type instanceof DataType.Basic basic) {
      return switch (basic.type()) {
        case INT, REAL, UNSIGNED, LONG -> Sort.NUMBER;
        case BOOL -> Sort.TRUTH;
        case STRING -> Sort.TEXT;
        case MAP -> Sort.MAP;
        case VAR, VOID -> Sort.ANY;
        default -> Sort.OTHER_VALUE;
      };
    }
    return type instanceof DataType.Enumerated
        ? Sort.NUMBER
        : type instanceof DataType.ListOf
            ? Sort.LIST
            : DataType.isObject(type) ? Sort.OBJECT : Sort.ANY;
  }

  /** A type as QML writes it. */
  static String spelled(DataType type) {
    if (type instanceof DataType.Basic basic) {
      return basic.type() == BasicType.MAP ? "object" : basic.type().spelling();
    } else if (type instanceof DataType.ListOf list) {
      return list.element().equals(DataType.VAR) ? "list" : "list<" + spelled(list.element()) + ">";
    } else if (type instanceof DataType.Declared declared) {
      return declared.name();
    } else if (type instanceof DataType.Enumerated enumerated) {
      return enumerated.owner().name() + "." + enumerated.name();
    } else if (type instanceof DataType.Custom custom) {
      return custom.name();
    }
    return switch ((DataType.Pointer) type) {
      case ITEM -> "Item";
      case WINDOW -> "Window";
      case COMPONENT -> "Component";
      case OBJECT -> "QtObject";
    };
  }

  static String spelled(Operand value) {
    return spelled(value.keyOf().map(DataType.class::cast).orElse(value.type()));
  }
}
