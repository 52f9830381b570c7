package org.qml2cpp.symbols;

import org.qml2cpp.diagnostic.Gap;
import org.qml2cpp.types.BasicType;

/** The type of a property, a parameter, a result or an expression. */
public sealed interface TypeRef {
  TypeRef ANY = new Opaque(Gap.NOT_CPP);
  TypeRef MAP = new Opaque(Gap.NOT_CPP, Shape.MAP);
  TypeRef VOID = new Basic(BasicType.VOID);
  TypeRef BOOL = new Basic(BasicType.BOOL);
  TypeRef INT = new Basic(BasicType.INT);
  TypeRef REAL = new Basic(BasicType.REAL);
  TypeRef STRING = new Basic(BasicType.STRING);

  /** The type as QML writes it. */
  String spelled();

  /** One of QML's value types, other than {@code var} and a map. */
  record Basic(BasicType type) implements TypeRef {
    @Override
    public String spelled() {
      return type.spelling();
    }
  }

  /** Something with members: an object, a gadget, or the name of an enum. */
  record Named(TypeSymbol type) implements TypeRef {
    @Override
    public String spelled() {
      return type.label;
    }
  }

  /** A value of an enum, or of its flags. */
  record Enumerated(EnumSymbol enumeration) implements TypeRef {
    @Override
    public String spelled() {
      return enumeration.label();
    }
  }

  /** A method that is named, and not called. */
  record Callable() implements TypeRef {
    @Override
    public String spelled() {
      return "a function";
    }
  }

  /** A list. */
  record ListOf(TypeRef element) implements TypeRef {
    @Override
    public String spelled() {
      return element instanceof Opaque opaque && opaque.shape() == Shape.ANYTHING
          ? "list"
          : "list<" + element.spelled() + ">";
    }
  }

  /** A type that does not say which members its values have. */
  record Opaque(Gap gap, Shape shape) implements TypeRef {
    public Opaque(Gap gap) {
      this(gap, Shape.ANYTHING);
    }

    @Override
    public String spelled() {
      return switch (shape) {
        case ANYTHING -> "var";
        case MAP -> "object";
        case OBJECT -> "QtObject";
      };
    }
  }

  /** What is known of the values of an opaque type all the same. */
  enum Shape {
    ANYTHING,
    MAP,
    OBJECT
  }

  /** One of QML's value types; takes the gap for a variant or a map. */
  static TypeRef of(BasicType type, Gap gap) {
    return type == BasicType.VAR
        ? new Opaque(gap)
        : type == BasicType.MAP ? new Opaque(gap, Shape.MAP) : new Basic(type);
  }
}
