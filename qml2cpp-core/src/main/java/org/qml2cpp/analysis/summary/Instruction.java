package org.qml2cpp.analysis.summary;

import java.util.List;
import org.qml2cpp.syntax.Script;

/**
 * One step of a script. The operands are registers, which are numbered through the file. One
 * instruction defines each register, and stands before all that use it. {@code label = user.name()}
 * is:
 *
 * <pre>
 * 0 = ReadName user
 * 1 = Read 0 name
 * 2 = Call 1
 *     WriteName label 2
 * </pre>
 */
public sealed interface Instruction {
  /** An instruction that defines a register. */
  sealed interface Definition extends Instruction {
    int result();
  }

  /** A name in the source. */
  record Mention(String name, int offset, Usage usage, Moment moment) {}

  /** A literal. */
  record Literal(int result, Script.Literal.Kind kind, String text, int offset)
      implements Definition {}

  /** A value of which nothing is known. */
  record Opaque(int result) implements Definition {}

  /** Some other object that a script allows for, as after {@code page !== Home}. */
  record Other(int result, int offset) implements Definition {}

  /** The QML object that has the script. */
  record Self(int result) implements Definition {}

  /** A variable or a parameter; the type is as it is written, or empty. */
  record Declare(int result, String name, String type) implements Definition {}

  /** Gives a variable a value. */
  record Assign(int variable, int value) implements Instruction {}

  /** Reads a name that JavaScript does not bind. */
  record ReadName(int result, Mention name) implements Definition {}

  /** Assigns to a name that JavaScript does not bind. */
  record WriteName(Mention name, int value) implements Instruction {}

  /** {@code receiver.member}. */
  record Read(int result, int receiver, Mention member) implements Definition {}

  /** {@code receiver.member = value}, or an entry of an object literal. */
  record Write(int receiver, Mention member, int value) implements Instruction {}

  /** Reads any element or member, by a key that is computed. */
  record ReadAny(int result, int receiver, int offset) implements Definition {}

  /** Writes any element or member. */
  record WriteAny(int receiver, int value, int offset) implements Instruction {}

  /**
   * A call.
   *
   * @param isCounted false if an argument is spread, so that their places are not known
   */
  record Call(
      int result, int callee, List<Integer> arguments, boolean isCounted, int offset, Usage usage)
      implements Definition {}

  /** One of some values, as {@code ?:} and {@code ||} give. */
  record Either(int result, List<Integer> values) implements Definition {}

  /** An operator that makes a plain value. */
  record Operator(int result, Kind kind, List<Integer> operands) implements Definition {
    /** What it makes. A sum is a number or a text. */
    public enum Kind {
      NUMBER,
      BITS,
      SUM,
      TRUTH,
      TEXT
    }
  }

  /** A text that may be the URL of a QML file: these parts, with anything between them. */
  record Url(int result, List<String> parts, int offset) implements Definition {}

  /** Tests two values for equality, by an operator or in a {@code switch}. */
  record Compare(int left, int right, int offset) implements Instruction {}

  /** {@code value as type}. */
  record Cast(int result, int value, String type) implements Definition {}

  /** An array or an object literal, which later instructions fill. */
  record Make(int result, boolean isArray) implements Definition {}

  /** A function. Its parameters, its result and its body are defined before it. */
  record Function(int result, List<Integer> parameters, int returned) implements Definition {}

  /** A value goes where it cannot be followed; the problem completes a sentence about the value. */
  record Escape(int value, int offset, String problem) implements Instruction {}
}
