package org.qml2cpp.headers.values;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.qml2cpp.diagnostic.Position;
import org.qml2cpp.headers.syntax.Expr;

/** An expression in a frame. Two are equal if they are one place, reached by the same calls. */
public record Term(Expr expr, Frame frame) {
  /** Another expression of the same statement. */
  public Term with(Expr other) {
    return new Term(other, frame);
  }

  public Optional<Term> parent() {
    return frame.routine().parentOf(expr).map(this::with);
  }

  /** The call that has this as its function. */
  public Optional<Term> asCallee() {
    return parent()
        .filter(parent -> parent.expr instanceof Expr.Call call && call.callee() == expr);
  }

  /** The call of a method on this. */
  public Optional<Term> methodCall() {
    return parent().filter(parent -> parent.expr instanceof Expr.Member).flatMap(Term::asCallee);
  }

  /** The name of the function, if it is a call; else empty. */
  public String function() {
    return expr instanceof Expr.Call call ? call.name() : "";
  }

  /** Those of a call; {@code f{a, b}} has two. */
  public List<Term> arguments() {
    List<Expr> given = expr instanceof Expr.Call call ? call.arguments() : List.of();
    List<Term> terms = new ArrayList<>(given.size());
    for (Expr argument : given) {
      terms.add(with(argument));
    }
    return terms;
  }

  /** The object of a call of a method, unless that is {@code this} without saying so. */
  public Optional<Term> receiver() {
    return expr instanceof Expr.Call call && call.callee() instanceof Expr.Member member
        ? Optional.of(with(member.receiver()))
        : Optional.empty();
  }

  /** The right side, if this is the left side of an operator. */
  Optional<Term> rightOf(String operator) {
    return frame.routine().parentOf(expr).orElse(null) instanceof Expr.Binary binary
            && binary.left() == expr
            && binary.operator().equals(operator)
        ? Optional.of(with(binary.right()))
        : Optional.empty();
  }

  /** Whether it is a null pointer, or an empty pair of braces. */
  boolean isNothing() {
    return (expr instanceof Expr.Literal literal && literal.text().equals("nullptr"))
        || (expr instanceof Expr.Braces braces && braces.operands().isEmpty());
  }

  public Position position() {
    Expr named = expr instanceof Expr.Call call ? call.callee() : expr;
    int offset =
        named instanceof Expr.Name name
            ? name.offset()
            : named instanceof Expr.Member member
                ? member.offset()
                : named instanceof Expr.Text text ? text.offset() : -1;
    return offset >= 0
        ? frame.routine().body.file().at(offset)
        : parent()
            .filter(parent -> parent.expr != named)
            .map(Term::position)
            .orElse(frame.routine().body.scope.position);
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Term term
        && expr == term.expr
        && frame.self().type() == term.frame.self().type()
        && frame.self().arguments().equals(term.frame.self().arguments())
        && Objects.equals(frame.call(), term.frame.call());
  }

  @Override
  public int hashCode() {
    return 31 * Objects.hashCode(frame.call()) + System.identityHashCode(expr);
  }

  @Override
  public String toString() {
    return expr.getClass().getSimpleName();
  }
}
