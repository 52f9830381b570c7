package org.qml2cpp.syntax;

import java.util.List;
import java.util.Map;

/**
 * JavaScript, in the detail that analysis needs: scopes, names, and what is done with a name. Long
 * runs of operators or member accesses are lists, so their length costs no depth.
 */
public sealed interface Script {

  /** An identifier that is read or written. */
  record Name(int offset, String text) implements Script {}

  /** A literal; a string's text has its escapes resolved. */
  record Literal(int offset, Kind kind, String text) implements Script {
    /** The sorts of literal that tell a type. */
    public enum Kind {
      STRING,
      INTEGER,
      REAL,
      BOOLEAN,
      OTHER
    }

    public boolean isString() {
      return kind == Kind.STRING;
    }
  }

  /** A value and what is done to it, as in {@code a.b[c](d)}. */
  record Chain(Script head, List<Step> steps) implements Script {}

  /** One link of a chain. */
  sealed interface Step {}

  /** {@code .name}, {@code ?.name} or {@code ["name"]}. */
  record Access(int offset, String name) implements Step {}

  /** An index that is not a string literal. */
  record Index(Script index) implements Step {}

  /**
   * The arguments of a call.
   *
   * @param isOptional whether it is written {@code ?.()}
   */
  record Call(List<Script> arguments, boolean isOptional) implements Step {}

  /** Operators in source order with their operands, without precedence. A template is a "+". */
  record Operation(List<String> operators, List<Script> operands) implements Script {}

  /** An assignment; {@code ++} and {@code --} are one without a value. */
  record Assignment(Script target, String operator, Script value) implements Script {}

  /** {@code condition ? then : otherwise}. */
  record Conditional(Script condition, Script then, Script otherwise) implements Script {}

  /** An array literal. */
  record ArrayLiteral(List<Script> elements) implements Script {}

  /** An object literal. */
  record ObjectLiteral(List<Entry> entries) implements Script {}

  /** A key and its value. The key is empty where it is computed or spread. */
  record Entry(int offset, String key, Script value) {}

  /**
   * A function of any form.
   *
   * @param name the name that its own body sees, or empty
   * @param resultType as annotated, or empty
   * @param body for an arrow function without braces, the return of its expression
   */
  record Function(String name, List<Variable> parameters, String resultType, Script body)
      implements Script {}

  /**
   * A declared variable or parameter.
   *
   * @param name empty for a destructuring pattern
   * @param type as annotated, or empty
   * @param names every name that it binds
   * @param paths for each name, the keys that lead to it in the value; empty for the value or its
   *     rest
   * @param keyOffsets where each of those keys is first written
   * @param values its initial value last, after the defaults and computed keys of its pattern
   */
  record Variable(
      int offset,
      String name,
      String type,
      List<String> names,
      List<List<String>> paths,
      Map<String, Integer> keyOffsets,
      List<Script> values) {
    /** In a path, a key that is computed. */
    public static final String COMPUTED = "[]";

    /** A plain name. */
    public static Variable named(int offset, String name, String type, List<Script> values) {
      return new Variable(offset, name, type, List.of(name), List.of(List.of()), Map.of(), values);
    }
  }

  /** Declares variables: for the whole function if hoisted, else for the enclosing block. */
  record Declaration(boolean hoisted, List<Variable> variables) implements Script {}

  /** {@code return value}. */
  record Return(Script value) implements Script {}

  /** An expression whose value decides an {@code if}. */
  record Condition(Script value) implements Script {}

  /** An expression whose value a loop, a {@code switch}, a {@code with} or a {@code throw} uses. */
  record Consumed(Script value, Statement by) implements Script {}

  /** What consumes a value. */
  enum Statement {
    LOOP,
    SWITCH,
    CASE,
    WITH,
    THROW
  }

  /** Each element of what a {@code for...of} goes through. */
  record Elements(Script value) implements Script {}

  /** Any other statement: its parts in order, in a scope of their own. */
  record Block(List<Script> parts) implements Script {}
}
