package org.qml2cpp.symbols;

import java.util.List;
import java.util.Optional;

/**
 * An argument, an assigned value or a handler's parameter, as far as its type is certain.
 *
 * @param literal its text, if it is a literal
 * @param name a name for a parameter that takes it, or empty
 * @param keys the enum keys that it is made of, as in {@code Job.Paused | Job.Queued}
 * @param declarer the class of the project's C++ whose member it is
 */
public record Operand(
    TypeRef type,
    Optional<String> literal,
    String name,
    List<MemberSymbol.Constant> keys,
    Optional<TypeSymbol> declarer) {
  public static final Operand ANY = of(TypeRef.ANY);

  public static Operand of(TypeRef type) {
    return named("", type);
  }

  public static Operand named(String name, TypeRef type) {
    return new Operand(type, Optional.empty(), name, List.of(), Optional.empty());
  }

  public static Operand literal(TypeRef type, String text) {
    return new Operand(type, Optional.of(text), "", List.of(), Optional.empty());
  }
}
