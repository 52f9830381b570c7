package org.qml2cpp.analysis.link;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.qml2cpp.analysis.declared.DataTypes;
import org.qml2cpp.model.DataType;

/**
 * What an argument or an assigned value is, as far as its text says.
 *
 * @param literal its text, if it is one
 * @param name a name for a parameter that takes it, or empty
 * @param keyOf the declared enum whose key it is
 */
public record Operand(
    DataType type, @Nullable String literal, String name, Optional<DataType.Enumerated> keyOf) {
  static final Operand UNKNOWN = of(DataType.VAR);

  /** Stands for all the arguments of a call that spreads them, or that a signal makes. */
  static final Operand ANY_NUMBER = new Operand(DataType.VAR, null, "...");

  Operand(DataType type, @Nullable String literal, String name) {
    this(type, literal, name, Optional.empty());
  }

  public static Operand of(DataType type) {
    return new Operand(type, null, "");
  }

  /** Whether it is a text that does not read as a number, or may not. */
  public boolean isText() {
    return type.equals(DataTypes.STRING)
        && (literal == null || !literal.matches("-?\\d+(\\.\\d+)?"));
  }
}
