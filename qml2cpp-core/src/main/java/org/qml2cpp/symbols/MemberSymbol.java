package org.qml2cpp.symbols;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.qml2cpp.diagnostic.Position;

/** What a name on a type means. */
public sealed interface MemberSymbol {
  String name();

  /** The type that declares it. */
  TypeSymbol owner();

  /** How a binding learns that a property has changed. */
  enum Change {
    /** By its signal, which has a handler. */
    SIGNALLED,
    /** It need not, since the property is constant. */
    CONSTANT,
    UNANNOUNCED
  }

  /**
   * A property, a role, or a context property.
   *
   * @param signal the name of its signal, if that is not its own with "Changed"
   * @param position where C++ sets it, if it is a context property
   */
  record Property(
      String name,
      TypeSymbol owner,
      TypeRef type,
      boolean isWritable,
      Change change,
      Optional<String> signal,
      Optional<Position> position)
      implements MemberSymbol {
    public Property(
        String name, TypeSymbol owner, TypeRef type, boolean isWritable, Change change) {
      this(name, owner, type, isWritable, change, Optional.empty(), Optional.empty());
    }
  }

  /**
   * One overload of a method or a signal.
   *
   * @param isExact false if it takes any arguments, or if its parameters are not known
   */
  record Method(
      String name,
      TypeSymbol owner,
      boolean isSignal,
      List<Parameter> parameters,
      TypeRef result,
      boolean isExact)
      implements MemberSymbol {
    /** How many arguments a call must have. */
    public int needed() {
      return (int) parameters.stream().filter(parameter -> !parameter.isOptional()).count();
    }

    public String spelled() {
      return parameters.stream()
          .map(each -> (each.name().isEmpty() ? "" : each.name() + ": ") + each.type().spelled())
          .collect(Collectors.joining(", ", name + "(", ")"));
    }
  }

  /** A parameter; the name may be empty. */
  record Parameter(String name, TypeRef type, boolean isOptional) {}

  /** The key of an enum, or the enum's name. */
  record Constant(String name, TypeSymbol owner, TypeRef type) implements MemberSymbol {}
}
