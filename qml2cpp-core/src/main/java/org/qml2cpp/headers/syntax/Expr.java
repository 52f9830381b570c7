package org.qml2cpp.headers.syntax;

import java.util.ArrayList;
import java.util.List;

/** An expression. Two that look the same are different places, so compare them by identity. */
public sealed interface Expr {
  /** The expressions directly inside it. */
  default List<Expr> operands() {
    return List.of();
  }

  /** A name that is no local variable. */
  record Name(TypeName name, int offset) implements Expr {}

  /** A use of a local variable or a parameter. */
  record Variable(Local local) implements Expr {}

  /** A string literal, or several in a row. */
  record Text(String text, int offset) implements Expr {}

  /** A number, a character, {@code true}, {@code false} or {@code nullptr}. */
  record Literal(String text) implements Expr {}

  /** {@code receiver.name} or {@code receiver->name}. */
  record Member(Expr receiver, TypeName.Part name, boolean hasArrow, int offset) implements Expr {
    @Override
    public List<Expr> operands() {
      return List.of(receiver);
    }
  }

  /** A call, or the making of an object as in {@code Player(this)} and {@code new Player}. */
  record Call(Expr callee, List<Expr> arguments) implements Expr {
    @Override
    public List<Expr> operands() {
      List<Expr> all = new ArrayList<>(arguments);
      all.add(callee);
      return all;
    }

    /** The last name of the function; empty if it has none. */
    public TypeName.Part function() {
      return callee instanceof Member member
          ? member.name()
          : callee instanceof Name name ? name.name().last() : TypeName.NONE.last();
    }

    public String name() {
      return function().name();
    }
  }

  /** A list in braces. */
  record Braces(List<Expr> operands) implements Expr {}

  /** A cast of any spelling. */
  record Cast(TypeName type, Expr operand) implements Expr {
    @Override
    public List<Expr> operands() {
      return List.of(operand);
    }
  }

  /** An operator with one operand. {@code new} is one. */
  record Unary(String operator, Expr operand) implements Expr {
    @Override
    public List<Expr> operands() {
      return List.of(operand);
    }
  }

  /** An operator with two operands, an assignment too. {@code a[b]} has the operator {@code [}. */
  record Binary(String operator, Expr left, Expr right) implements Expr {
    @Override
    public List<Expr> operands() {
      return List.of(left, right);
    }
  }

  /** {@code condition ? first : second}. */
  record Choice(Expr condition, Expr first, Expr second) implements Expr {
    @Override
    public List<Expr> operands() {
      return List.of(condition, first, second);
    }
  }

  /** Any element of a container, as a loop over it gives. */
  record Element(Expr container) implements Expr {
    @Override
    public List<Expr> operands() {
      return List.of(container);
    }
  }

  /** A lambda. */
  record Lambda(Routine routine) implements Expr {}

  /** Something that is not understood. */
  record Other(List<Expr> operands) implements Expr {}
}
