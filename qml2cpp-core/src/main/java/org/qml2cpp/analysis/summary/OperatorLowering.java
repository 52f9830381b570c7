package org.qml2cpp.analysis.summary;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.qml2cpp.analysis.script.AccessPath;
import org.qml2cpp.analysis.script.Precedence;
import org.qml2cpp.analysis.summary.Instruction.Operator.Kind;
import org.qml2cpp.syntax.Script;

/** Turns operators into instructions. */
final class OperatorLowering {
  private static final Set<String> EQUALITY = Set.of("==", "!=", "===", "!==");

  /** Lowers an operand, and returns its register. */
  interface Operands {
    int lower(Script operand, Usage usage);
  }

  private final Emitter code;
  private final TestFinder tests;
  private final Operands operands;

  OperatorLowering(Emitter code, TestFinder tests, Operands operands) {
    this.code = code;
    this.tests = tests;
    this.operands = operands;
  }

  int lower(Script.Operation operation, Usage usage) {
    List<Script> parts = operation.operands();
    if (parts.size() == 1) {
      return unary(operation.operators(), parts.get(0));
    } else if (operation.operators().get(0).equals(",")) {
      parts.subList(0, parts.size() - 1).forEach(part -> operands.lower(part, Usage.DISCARDED));
      return operands.lower(parts.get(parts.size() - 1), usage);
    }
    Precedence split = Precedence.of(operation);
    return switch (split.level()) {
      case CHOICE, AND -> logical(split, usage);
      case COMPARISON -> comparison(split);
      case BITS ->
          code.operator(
              split.operators().contains("|") || split.operators().contains("&")
                  ? Kind.BITS
                  : Kind.NUMBER,
              all(split.operands(), Usage.COMPUTED));
      case SUM -> split.operators().contains("-") ? difference(split) : sum(split.operands());
      case PRODUCT -> code.operator(Kind.NUMBER, all(split.operands(), Usage.COMPUTED));
    };
  }

  private List<Integer> all(List<Script> scripts, Usage usage) {
    List<Integer> registers = new ArrayList<>(scripts.size());
    scripts.forEach(script -> registers.add(operands.lower(script, usage)));
    return registers;
  }

  /** The last operator is applied first, and the first gives the result. */
  private int unary(List<String> operators, Script operand) {
    String inner = operators.get(operators.size() - 1);
    if (inner.equals("new")) {
      construct(operand);
    } else if (inner.equals("...")) {
      int spread = operands.lower(operand, Usage.PASSED);
      return code.define(new Instruction.ReadAny(code.next(), spread, Offsets.startOf(operand)));
    } else {
      if (inner.equals("typeof") || inner.equals("delete")) {
        tests.probe(operand);
      }
      Usage usage =
          switch (inner) {
            case "!" -> Usage.TESTED;
            case "-", "+", "~" -> Usage.COMPUTED;
            default -> Usage.PASSED;
          };
      int value = operands.lower(operand, usage);
      if (inner.equals("yield")) {
        code.add(new Instruction.Escape(value, Offsets.startOf(operand), "is yielded"));
      }
    }
    return switch (operators.get(0)) {
      case "!", "delete" -> code.operator(Kind.TRUTH, List.of());
      case "-", "+", "~" -> code.operator(Kind.NUMBER, List.of());
      case "typeof" -> code.operator(Kind.TEXT, List.of());
      default -> code.opaque();
    };
  }

  /** What a constructor keeps of its arguments is not followed. */
  private void construct(Script creation) {
    List<Script.Step> steps = AccessPath.of(creation);
    List<Script> arguments = steps.isEmpty() ? null : AccessPath.arguments(steps, steps.size() - 1);
    Script constructor =
        arguments == null
            ? creation
            : new Script.Chain(
                ((Script.Chain) creation).head(), steps.subList(0, steps.size() - 1));
    List<Script> escaping = new ArrayList<>(List.of(constructor));
    escaping.addAll(arguments == null ? List.of() : arguments);
    for (Script each : escaping) {
      code.add(
          new Instruction.Escape(
              operands.lower(each, Usage.PASSED),
              Offsets.startOf(each),
              "is passed to a constructor"));
    }
  }

  private int logical(Precedence split, Usage usage) {
    List<Script> parts = split.operands();
    List<Integer> values = new ArrayList<>();
    for (int i = 0; i < parts.size() - 1; i++) {
      int value =
          operands.lower(
              parts.get(i),
              usage == Usage.DISCARDED && split.level() == Precedence.Level.CHOICE
                  ? Usage.PASSED
                  : Usage.TESTED);
      // Of "a && b", a is the result only if it is false, null or the like.
      values.add(
          split.level() == Precedence.Level.CHOICE
              ? value
              : code.define(
                  new Instruction.Literal(
                      code.next(),
                      Script.Literal.Kind.OTHER,
                      "null",
                      Offsets.startOf(parts.get(i)))));
    }
    values.add(
        operands.lower(parts.get(parts.size() - 1), usage == Usage.BOUND ? Usage.STORED : usage));
    return code.either(values);
  }

  private int comparison(Precedence split) {
    List<Script> parts = split.operands();
    String operator = split.operators().get(0);
    if (operator.equals("in")) {
      tests.probeKey(parts.get(0));
    } else if (EQUALITY.contains(operator)) {
      probeIfUndefined(parts.get(0), parts.get(1));
      probeIfUndefined(parts.get(1), parts.get(0));
    }
    boolean isOrder = operator.startsWith("<") || operator.startsWith(">");
    List<Integer> values = all(parts, isOrder ? Usage.COMPUTED : Usage.PASSED);
    if (EQUALITY.contains(operator)) {
      tests.compare(parts.get(0), parts.get(1));
      tests.compare(parts.get(1), parts.get(0));
      code.add(new Instruction.Compare(values.get(0), values.get(1), Offsets.endOf(parts.get(1))));
    }
    return code.operator(Kind.TRUTH, List.of());
  }

  /** A bare name that is missing throws even there, so only a member is probed. */
  private void probeIfUndefined(Script member, Script other) {
    if (member instanceof Script.Chain
        && other instanceof Script.Name name
        && name.text().equals("undefined")) {
      tests.probe(member);
    }
  }

  private int difference(Precedence split) {
    List<Integer> values = all(split.operands(), Usage.COMPUTED);
    boolean endsWithPlus = split.operators().get(split.operators().size() - 1).equals("+");
    return code.operator(endsWithPlus ? Kind.SUM : Kind.NUMBER, values);
  }

  private int sum(List<Script> parts) {
    List<Integer> values = all(parts, Usage.COMPUTED);
    List<String> texts = new ArrayList<>(List.of(""));
    for (Script part : parts) {
      if (part instanceof Script.Literal literal && literal.isString()) {
        texts.set(texts.size() - 1, texts.get(texts.size() - 1) + literal.text());
      } else {
        texts.add("");
      }
    }
    // "pages/" + name may be a URL. In folder + name, the operands may hold one.
    boolean mayBeUrl =
        texts.get(texts.size() - 1).endsWith(".qml")
            || (texts.get(0).endsWith("/") && texts.get(texts.size() - 1).isEmpty());
    return mayBeUrl
        ? code.define(
            new Instruction.Url(code.next(), List.copyOf(texts), Offsets.startOf(parts.get(0))))
        : code.operator(Kind.SUM, values);
  }
}
