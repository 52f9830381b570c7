package org.qml2cpp.headers.values;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.qml2cpp.headers.syntax.Expr;

/**
 * What is put in a list or a map.
 *
 * @param others the expressions that give or change it in a way that is not understood
 */
public record Contents(List<Entry> entries, List<Term> others) {
  /** An element, with its key if it is a map's. */
  public record Entry(Optional<Term> key, Term value) {
    /** {@code {key, value}} or a call that makes a pair. */
    public static Optional<Entry> of(Term term) {
      List<Term> sides =
          term.expr() instanceof Expr.Braces
              ? term.expr().operands().stream().map(term::with).toList()
              : term.function().toLowerCase(Locale.ROOT).endsWith("pair")
                  ? term.arguments()
                  : List.of();
      return sides.size() == 2
          ? Optional.of(new Entry(Optional.of(sides.get(0)), sides.get(1)))
          : sides.size() == 1 && !term.function().isEmpty() ? of(sides.get(0)) : Optional.empty();
    }
  }

  public boolean isWhole() {
    return others.isEmpty();
  }
}
