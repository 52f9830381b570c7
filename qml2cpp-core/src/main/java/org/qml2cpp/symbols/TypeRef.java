package org.qml2cpp.symbols;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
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

  /**
   * A type that does not say which members its values have.
   *
   * @param contents the types of the values that the C++ is seen to put there, if it was looked at
   */
  record Opaque(Gap gap, Shape shape, Optional<Contents> contents) implements TypeRef {
    public Opaque(Gap gap, Shape shape) {
      this(gap, shape, Optional.empty());
    }

    public Opaque(Gap gap) {
      this(gap, Shape.ANYTHING);
    }

    Opaque holding(Supplier<List<TypeRef>> types) {
      return new Opaque(gap, shape, Optional.of(new Contents(types)));
    }

    @Override
    public String spelled() {
      List<TypeRef> held = contents.map(Contents::types).orElse(List.of());
      if (shape == Shape.OBJECT && held.size() == 1 && held.get(0) instanceof Named only) {
        return only.spelled();
      }
      return switch (shape) {
        case ANYTHING, WRITTEN -> "var";
        case MAP -> "object";
        case OBJECT -> "QtObject";
      };
    }
  }

  /** Some types, which are found when they are first needed, since that may read more C++. */
  final class Contents {
    private final Supplier<List<TypeRef>> finder;
    private @Nullable List<TypeRef> types;

    private Contents(Supplier<List<TypeRef>> finder) {
      this.finder = finder;
    }

    public List<TypeRef> types() {
      types = types == null ? finder.get() : types;
      return types;
    }
  }

  /** What is known of the values of an opaque type all the same. */
  enum Shape {
    ANYTHING,
    MAP,
    OBJECT,
    /** Among the contents of a property, what QML itself writes to it. */
    WRITTEN
  }

  /** One of QML's value types; takes the gap for a variant or a map. */
  static TypeRef of(BasicType type, Gap gap) {
    return type == BasicType.VAR
        ? new Opaque(gap)
        : type == BasicType.MAP ? new Opaque(gap, Shape.MAP) : new Basic(type);
  }
}
