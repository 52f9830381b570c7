package org.qml2cpp.cpp;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.qml2cpp.model.Constant;
import org.qml2cpp.model.DataType;
import org.qml2cpp.types.BasicType;

/** Spells the literals of a declaration in C++. */
final class CppConstants {
  private final Naming naming;

  CppConstants(Naming naming) {
    this.naming = naming;
  }

  /** What follows the name of a field. */
  String initializer(Optional<Constant> value, DataType type) {
    return value
        .map(found -> " = " + spell(found, type))
        .orElseGet(
            () -> type instanceof DataType.Value ? "" : CppType.of(type, naming).initializer());
  }

  /** An expression that initialises a variable of a type which the value fits. */
  String spell(Constant value, DataType type) {
    if (type.equals(DataType.VAR)) {
      return variant(value);
    } else if (value instanceof Constant.Nothing) {
      return DataType.isObject(type) ? "nullptr" : "{}";
    } else if (value instanceof Constant.Key key) {
      String name = CppType.of(key.type(), naming).name() + "::" + key.key().name();
      return type instanceof DataType.Basic ? Integer.toString(key.key().value()) : name;
    } else if (value instanceof Constant.Keys all) {
      return type instanceof DataType.Flags
          ? all.keys().stream().map(key -> spell(key, type)).collect(Collectors.joining(" | "))
          : Integer.toString(all.value());
    } else if (type instanceof DataType.Flags) {
      return "{}";
    } else if (value instanceof Constant.Elements elements) {
      return braced(
          elements.values().stream()
              .map(element -> spell(element, ((DataType.ListOf) type).element())));
    } else if (value instanceof Constant.Text text) {
      return switch (((DataType.Basic) type).type()) {
        case URL -> "QUrl(" + string(text.value()) + ")";
        case COLOR -> "QColor(" + string(text.value()) + ")";
        case DATE -> "QDateTime::fromString(" + string(text.value()) + ", Qt::ISODate)";
        default -> string(text.value());
      };
    } else if (value instanceof Constant.Numeric number) {
      return switch (((DataType.Basic) type).type()) {
        case REAL -> Double.toString(number.value());
        default -> Long.toString((long) number.value());
      };
    }
    return typed(value);
  }

  String variant(Constant value) {
    if (value instanceof Constant.Nothing nothing) {
      return nothing.isNull() ? "QVariant::fromValue(nullptr)" : "QVariant()";
    }
    return (value instanceof Constant.Fields ? "QVariant::fromValue(" : "QVariant(")
        + typed(value)
        + ")";
  }

  /** An expression that has the value's own type. */
  private String typed(Constant value) {
    if (value instanceof Constant.Truth truth) {
      return Boolean.toString(truth.value());
    } else if (value instanceof Constant.Numeric number) {
      return number.isInt() && number.value() != Integer.MIN_VALUE
          ? Integer.toString((int) number.value())
          : Double.toString(number.value());
    } else if (value instanceof Constant.Text text) {
      return string(text.value());
    } else if (value instanceof Constant.Key key) {
      return typed(new Constant.Numeric(key.key().value()));
    } else if (value instanceof Constant.Keys all) {
      return typed(new Constant.Numeric(all.value()));
    } else if (value instanceof Constant.Fields struct) {
      return struct.fields().stream()
          .map(
              field ->
                  "."
                      + ValueView.withName(field.name())
                      + "("
                      + spell(field.value(), field.type())
                      + ")")
          .collect(Collectors.joining("", CppType.of(struct.type(), naming).name() + "()", ""));
    } else if (value instanceof Constant.Elements elements) {
      return "QVariantList " + braced(elements.values().stream().map(this::variant));
    } else if (value instanceof Constant.Entries entries) {
      return "QVariantMap "
          + braced(
              entries.values().entrySet().stream()
                  .map(
                      entry ->
                          "{ " + string(entry.getKey()) + ", " + variant(entry.getValue()) + " }"));
    }
    Constant.Made made = (Constant.Made) value;
    return (made.type() == BasicType.COLOR ? "QColor::fromRgbF" : made.type().qtClass())
        + made.parts().stream()
            .map(part -> Double.toString(part.value()))
            .collect(Collectors.joining(", ", "(", ")"));
  }

  /** The types whose headers a value needs, whatever holds it. */
  static Stream<CppType> typesIn(Constant value) {
    if (value instanceof Constant.Elements elements) {
      return elements.values().stream().flatMap(CppConstants::typesIn);
    } else if (value instanceof Constant.Entries entries) {
      return entries.values().values().stream().flatMap(CppConstants::typesIn);
    } else if (value instanceof Constant.Fields struct) {
      return struct.fields().stream().map(Constant.Field::value).flatMap(CppConstants::typesIn);
    }
    return value instanceof Constant.Made made
        ? Stream.of(CppType.of(made.type()))
        : Stream.empty();
  }

  private static String braced(Stream<String> parts) {
    String joined = parts.collect(Collectors.joining(", "));
    return joined.isEmpty() ? "{}" : "{ " + joined + " }";
  }

  private static String string(String text) {
    String literal = new Text(text).literal();
    return text.matches("[\\x01-\\x7F]*")
        ? "QStringLiteral(" + literal + ")"
        : "QString::fromUtf8(" + literal + ", " + text.getBytes(UTF_8).length + ")";
  }
}
