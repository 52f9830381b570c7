package org.qml2cpp.analysis.link;

import org.jspecify.annotations.Nullable;
import org.qml2cpp.model.DataType;

/**
 * What an argument or an assigned value is, as far as its text says.
 *
 * @param literal its text, if it is one
 * @param name a name for a parameter that takes it, or empty
 */
public record Operand(DataType type, @Nullable String literal, String name) {
  static final Operand UNKNOWN = of(DataType.VAR);

  /** Stands for all the arguments of a call that spreads them, or that a signal makes. */
  static final Operand ANY_NUMBER = new Operand(DataType.VAR, null, "...");

  public static Operand of(DataType type) {
    return new Operand(type, null, "");
  }
}
