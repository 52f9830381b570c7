package org.qml2cpp.headers.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A local variable, or a parameter of a function or a lambda. */
public final class Local {
  public final String name;
  public final TypeName type;
  public final Routine owner;

  /** Which parameter it is, from 0; -1 for a variable. */
  public final int index;

  /** Every place that names it. */
  public final List<Expr> uses = new ArrayList<>();

  @Nullable Expr first;

  Local(String name, TypeName type, Routine owner, int index) {
    this.name = name;
    this.type = type;
    this.owner = owner;
    this.index = index;
  }

  /** The value that its declaration gives it. */
  public Optional<Expr> first() {
    return Optional.ofNullable(first);
  }
}
