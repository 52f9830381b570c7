package org.qml2cpp.analysis.declared;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.qml2cpp.analysis.script.AccessPath;
import org.qml2cpp.model.Constant;
import org.qml2cpp.model.DataType;
import org.qml2cpp.syntax.Literals;
import org.qml2cpp.syntax.Script;
import org.qml2cpp.types.BasicType;
import org.qml2cpp.types.QmlFile;

/** Reads the values in a declaration that C++ can start with too. */
final class Constants {
  /** The functions of {@code Qt} that make a value, and how many numbers each takes. */
  private static final Map<String, Maker> MAKERS =
      Map.of(
          "point", new Maker(BasicType.POINT, 2),
          "size", new Maker(BasicType.SIZE, 2),
          "rect", new Maker(BasicType.RECT, 4),
          "rgba", new Maker(BasicType.COLOR, 4),
          "vector2d", new Maker(BasicType.VECTOR2D, 2),
          "vector3d", new Maker(BasicType.VECTOR3D, 3),
          "vector4d", new Maker(BasicType.VECTOR4D, 4),
          "quaternion", new Maker(BasicType.QUATERNION, 4));

  private record Maker(BasicType type, int parts) {}

  private Constants() {}

  /** The value of a script that is a literal, an enum key, or made of those. */
  static Optional<Constant> of(Script script, QmlFile file) {
    if (script instanceof Script.Literal literal) {
      return literal(literal);
    } else if (script instanceof Script.Name name) {
      return name.text().equals("undefined")
          ? Optional.of(new Constant.Nothing(false))
          : Optional.empty();
    } else if (script instanceof Script.Operation sign && sign.operands().size() == 1) {
      double factor = sign.operators().equals(List.of("-")) ? -1 : 1;
      return of(sign.operands().get(0), file)
          .filter(
              value ->
                  value instanceof Constant.Numeric
                      && sign.operators().toString().matches("\\[[-+]]"))
          .map(value -> new Constant.Numeric(factor * ((Constant.Numeric) value).value()));
    } else if (script instanceof Script.Operation either
        && Set.copyOf(either.operators()).equals(Set.of("|"))) {
      return all(either.operands(), file).flatMap(Constants::combined);
    } else if (script instanceof Script.ArrayLiteral array) {
      return all(array.elements(), file).map(Constant.Elements::new);
    } else if (script instanceof Script.ObjectLiteral object) {
      return entries(object, file);
    }
    return Enums.keyOf(script, file).map(Constant.class::cast).or(() -> made(script, file));
  }

  private static Optional<Constant> literal(Script.Literal literal) {
    return switch (literal.kind()) {
      case STRING -> Optional.of(new Constant.Text(literal.text()));
      case BOOLEAN -> Optional.of(new Constant.Truth(literal.text().equals("true")));
      case INTEGER, REAL ->
          Optional.of(Literals.number(literal.text()))
              .filter(Double::isFinite)
              .map(Constant.Numeric::new);
      case OTHER ->
          literal.text().equals("null")
              ? Optional.of(new Constant.Nothing(true))
              : Optional.empty();
    };
  }

  private static Optional<List<Constant>> all(List<Script> scripts, QmlFile file) {
    List<Constant> values = scripts.stream().flatMap(script -> of(script, file).stream()).toList();
    return values.size() == scripts.size() ? Optional.of(values) : Optional.empty();
  }

  private static Optional<Constant> combined(List<Constant> parts) {
    List<Constant.Key> keys = new ArrayList<>();
    for (Constant part : parts) {
      if (part instanceof Constant.Key key) {
        keys.add(key);
      } else if (part instanceof Constant.Keys more) {
        keys.addAll(more.keys());
      } else {
        return Optional.empty();
      }
    }
    return Optional.of(new Constant.Keys(keys));
  }

  private static Optional<Constant> entries(Script.ObjectLiteral object, QmlFile file) {
    Map<String, Constant> values = new TreeMap<>();
    for (Script.Entry entry : object.entries()) {
      Optional<Constant> value = of(entry.value(), file);
      if (value.isEmpty() || entry.key().isEmpty()) {
        return Optional.empty();
      }
      values.put(entry.key(), value.get());
    }
    return Optional.of(new Constant.Entries(values));
  }

  private static Optional<Constant> made(Script script, QmlFile file) {
    Script.Name head = AccessPath.head(script);
    List<Script.Step> steps = AccessPath.of(script);
    Maker maker = MAKERS.get(AccessPath.member(steps, 0));
    List<Script> arguments = AccessPath.arguments(steps, 1);
    if (head == null
        || !head.text().equals("Qt")
        || maker == null
        || arguments == null
        || steps.size() != 2) {
      return Optional.empty();
    }
    return all(arguments, file)
        .filter(
            parts ->
                parts.size() == maker.parts()
                    && parts.stream().allMatch(Constant.Numeric.class::isInstance))
        .map(
            parts ->
                new Constant.Made(
                    maker.type(), parts.stream().map(Constant.Numeric.class::cast).toList()));
  }

  /** The type of a parameter that has a default and no type, since Qt does not load both. */
  static DataType typeOf(Constant value, Script script) {
    if (value instanceof Constant.Numeric number) {
      Script digits = script instanceof Script.Operation sign ? sign.operands().get(0) : script;
      return number.isInt()
              && digits instanceof Script.Literal literal
              && literal.kind() == Script.Literal.Kind.INTEGER
          ? DataTypes.INT
          : DataTypes.REAL;
    } else if (value instanceof Constant.Key key) {
      return key.type();
    } else if (value instanceof Constant.Keys) {
      return DataTypes.INT;
    } else if (value instanceof Constant.Made made) {
      return new DataType.Basic(made.type());
    }
    return value instanceof Constant.Text
        ? DataTypes.STRING
        : value instanceof Constant.Truth ? DataTypes.BOOL : DataType.VAR;
  }

  /** Whether C++ can give a variable of a type this value. */
  static boolean fits(Constant value, DataType type) {
    BasicType basic = type instanceof DataType.Basic found ? found.type() : null;
    if (basic == BasicType.VAR) {
      return true;
    } else if (value instanceof Constant.Nothing) {
      return basic == null
          && !(type instanceof DataType.Enumerated)
          && !(type instanceof DataType.Flags);
    } else if (value instanceof Constant.Numeric number) {
      return basic == BasicType.REAL
          || basic == BasicType.LONG
          || (basic == BasicType.INT64 && number.value() == (long) number.value())
          || (number.value() == 0 && type instanceof DataType.Flags)
          || (number.isInt() && basic == BasicType.INT);
    } else if (value instanceof Constant.Key key) {
      return type.equals(key.type()) || fits(new Constant.Keys(List.of(key)), type);
    } else if (value instanceof Constant.Keys all) {
      return type instanceof DataType.Flags flags
          ? all.keys().stream().allMatch(key -> key.type().equals(flags.keys()))
          : basic == BasicType.INT || basic == BasicType.REAL;
    } else if (value instanceof Constant.Fields struct) {
      return type.equals(struct.type());
    } else if (value instanceof Constant.Text) {
      return basic != null
          && Set.of(BasicType.STRING, BasicType.URL, BasicType.COLOR, BasicType.DATE)
              .contains(basic);
    } else if (value instanceof Constant.Elements elements) {
      return type instanceof DataType.ListOf list
          && elements.values().stream().allMatch(element -> fits(element, list.element()));
    } else if (value instanceof Constant.Made made) {
      return basic == made.type();
    }
    return basic == (value instanceof Constant.Truth ? BasicType.BOOL : BasicType.MAP);
  }

  /** Whether Qt may convert the value, although C++ is not told how. */
  static boolean mayConvert(Constant value, DataType type) {
    return type instanceof DataType.Custom
        || (type instanceof DataType.HandWritten own && !own.isObject())
        || (type instanceof DataType.ListOf && !(value instanceof Constant.Elements))
        || (type instanceof DataType.Enumerated && value instanceof Constant.Numeric)
        || (value instanceof Constant.Text
            && type instanceof DataType.Basic basic
            && basic.type().compareTo(BasicType.DATE) > 0);
  }
}
