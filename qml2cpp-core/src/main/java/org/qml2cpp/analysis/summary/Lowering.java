package org.qml2cpp.analysis.summary;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.qml2cpp.analysis.script.AccessPath;
import org.qml2cpp.analysis.script.Precedence;
import org.qml2cpp.analysis.summary.Instruction.Mention;
import org.qml2cpp.syntax.Script;

/** Turns statements and expressions into instructions. Each method returns the value's register. */
final class Lowering {
  /** What a statement gives. */
  private static final int NO_VALUE = -1;

  /**
   * The function that is being lowered.
   *
   * @param returned the variable that takes what it returns
   * @param self what {@code this} is
   */
  private record Frame(int returned, int self, Moment moment) {}

  private final Emitter code;
  private final Scopes scopes;
  private final TestFinder tests;
  private final OperatorLowering operators;
  private final Map<Integer, String> casts;
  private Frame frame = new Frame(NO_VALUE, NO_VALUE, Moment.NONE);

  /** How many {@code with} statements are open. In one, a name may mean anything. */
  private int withs;

  Lowering(Emitter code, Scopes scopes, TestFinder tests, Map<Integer, String> casts) {
    this.code = code;
    this.scopes = scopes;
    this.tests = tests;
    this.casts = casts;
    this.operators = new OperatorLowering(code, tests, this::value);
  }

  /** Takes the offset of the binding. */
  int binding(Script script, int member) {
    Moment moment = new Moment(Moment.Kind.BINDING, member);
    if (script instanceof Script.Literal literal && !literal.text().equals("this")) {
      return literal(literal);
    }
    int self = code.define(new Instruction.Self(code.next()));
    if (!(script instanceof Script.Block)) {
      frame = new Frame(NO_VALUE, self, moment);
      return value(script, Usage.BOUND);
    }
    scopes.open(script, true);
    int result = scopes.declare("", "");
    frame = new Frame(result, self, moment);
    assignIfAny(result, lower(script, Usage.PASSED));
    scopes.close();
    return result;
  }

  int method(Script.Function function, int member) {
    return function(
        function,
        code.define(new Instruction.Self(code.next())),
        new Moment(Moment.Kind.BODY, member));
  }

  void topLevel(Script statement) {
    frame = new Frame(NO_VALUE, NO_VALUE, Moment.NONE);
    lower(statement, Usage.DISCARDED);
  }

  private void assignIfAny(int variable, int value) {
    if (variable != NO_VALUE && value != NO_VALUE) {
      code.add(new Instruction.Assign(variable, value));
    }
  }

  private int value(Script script, Usage usage) {
    if (script instanceof Script.Block declaration) { // a class
      block(declaration, Usage.DISCARDED);
      return code.opaque();
    }
    int register = lower(script, usage);
    return register == NO_VALUE ? code.opaque() : register;
  }

  private int lower(Script script, Usage usage) {
    if (script instanceof Script.Literal literal) {
      return literal(literal);
    } else if (script instanceof Script.Name name) {
      return cast(name(name, usage), name.offset());
    } else if (script instanceof Script.Chain chain) {
      return chain(chain, chain.steps().size(), usage);
    } else if (script instanceof Script.Operation operation) {
      return operators.lower(operation, usage);
    } else if (script instanceof Script.Assignment assignment) {
      return assignment(assignment);
    } else if (script instanceof Script.Conditional choice) {
      value(choice.condition(), Usage.TESTED);
      return code.either(List.of(value(choice.then(), usage), value(choice.otherwise(), usage)));
    } else if (script instanceof Script.ArrayLiteral array) {
      return array(array, Usage.STORED);
    } else if (script instanceof Script.ObjectLiteral object) {
      return object(object);
    } else if (script instanceof Script.Function function) {
      return function(function, NO_VALUE, Moment.NONE);
    } else if (script instanceof Script.Elements each) {
      int list = value(each.value(), Usage.PASSED);
      return code.define(new Instruction.ReadAny(code.next(), list, Offsets.endOf(each.value())));
    } else if (script instanceof Script.Block block) {
      return block(block, usage);
    }
    statement(script);
    return NO_VALUE;
  }

  private void statement(Script script) {
    if (script instanceof Script.Declaration declaration) {
      declaration.variables().forEach(variable -> bind(variable, NO_VALUE));
    } else if (script instanceof Script.Return returned) {
      assignIfAny(frame.returned(), value(returned.value(), Usage.PASSED));
    } else if (script instanceof Script.Condition condition) {
      value(condition.value(), Usage.TESTED);
    }
  }

  /** The value of a block is that of the last statement that runs. */
  private int block(Script.Block block, Usage usage) {
    scopes.open(block, false);
    List<Script> parts = block.parts();
    boolean branches =
        !parts.isEmpty()
            && (parts.get(0) instanceof Script.Condition
                || parts.get(0) instanceof Script.Consumed);
    List<Integer> values = new ArrayList<>();
    int outerWiths = withs;
    int subject = NO_VALUE;
    for (int i = 0; i < parts.size(); i++) {
      boolean mayBeLast = usage != Usage.DISCARDED && (branches || i == parts.size() - 1);
      if (parts.get(i) instanceof Script.Consumed consumed) {
        subject = consumed(consumed, subject);
      } else {
        int value = lower(parts.get(i), mayBeLast ? usage : Usage.DISCARDED);
        if (mayBeLast && value != NO_VALUE) {
          values.add(value);
        }
      }
    }
    withs = outerWiths;
    scopes.close();
    return values.isEmpty() ? NO_VALUE : code.either(values);
  }

  /** Takes and returns the subject of the {@code switch} that the statement is part of. */
  private int consumed(Script.Consumed consumed, int subject) {
    int value = value(consumed.value(), Usage.PASSED);
    int offset = Offsets.endOf(consumed.value());
    if (consumed.by() == Script.Statement.CASE) {
      code.add(new Instruction.Compare(subject, value, offset));
    } else if (consumed.by() == Script.Statement.WITH || consumed.by() == Script.Statement.THROW) {
      code.add(
          new Instruction.Escape(value, offset, "is used by a statement that cannot be followed"));
      withs += consumed.by() == Script.Statement.WITH ? 1 : 0;
    }
    return consumed.by() == Script.Statement.SWITCH ? value : subject;
  }

  private int literal(Script.Literal literal) {
    if (literal.isString() && literal.text().endsWith(".qml")) {
      return code.define(
          new Instruction.Url(code.next(), List.of(literal.text()), literal.offset()));
    } else if (literal.kind() == Script.Literal.Kind.OTHER && !literal.text().equals("null")) {
      return literal.text().equals("this") && frame.self() != NO_VALUE
          ? frame.self()
          : code.opaque();
    }
    return code.define(
        new Instruction.Literal(code.next(), literal.kind(), literal.text(), literal.offset()));
  }

  private Mention mention(String name, int offset, Usage usage) {
    return new Mention(name, offset, usage, frame.moment());
  }

  private int name(Script.Name name, Usage usage) {
    int value = plainName(name, usage);
    return tests.isCompared(name.text())
        ? code.either(
            List.of(value, code.define(new Instruction.Other(code.next(), name.offset()))))
        : value;
  }

  private int plainName(Script.Name name, Usage usage) {
    Integer variable = scopes.find(name.text());
    if (variable != null) {
      return variable;
    } else if (name.text().equals("undefined")) {
      return code.define(
          new Instruction.Literal(
              code.next(), Script.Literal.Kind.OTHER, name.text(), name.offset()));
    } else if (withs > 0 || name.text().equals("arguments")) {
      return code.opaque();
    }
    return code.define(
        new Instruction.ReadName(code.next(), mention(name.text(), name.offset(), usage)));
  }

  private int cast(int value, int offset) {
    String type = casts.isEmpty() ? null : casts.get(offset);
    return type == null ? value : code.define(new Instruction.Cast(code.next(), value, type));
  }

  /** The value after the first steps of a chain. */
  private int chain(Script.Chain chain, int count, Usage usage) {
    List<Script.Step> steps = chain.steps();
    int offset = Offsets.startOf(chain);
    int value = head(chain, usageBefore(steps, 0, count, usage));
    for (int i = 0; i < count; i++) {
      Usage next = usageBefore(steps, i + 1, count, usage);
      if (steps.get(i) instanceof Script.Access access) {
        int receiver = cast(value, offset);
        offset = access.offset();
        value = read(receiver, mention(access.name(), offset, next));
      } else if (steps.get(i) instanceof Script.Index index) {
        value(index.index(), Usage.PASSED);
        value = code.define(new Instruction.ReadAny(code.next(), value, offset));
      } else {
        value = call(chain, i, value, offset, next);
      }
    }
    return cast(value, offset);
  }

  private static Usage usageBefore(List<Script.Step> steps, int step, int count, Usage ofWhole) {
    if (step == count) {
      return ofWhole;
    }
    return steps.get(step) instanceof Script.Call ? Usage.CALLED : Usage.RECEIVER;
  }

  private int head(Script.Chain chain, Usage usage) {
    if (chain.head() instanceof Script.ArrayLiteral array
        && AccessPath.member(chain.steps(), 0).equals("join")) {
      return array(array, Usage.COMPUTED);
    }
    return chain.head() instanceof Script.Name name
        ? name(name, usage)
        : value(chain.head(), usage);
  }

  private int read(int receiver, Mention member) {
    tests.use(member);
    return code.define(new Instruction.Read(code.next(), receiver, member));
  }

  private int call(Script.Chain chain, int step, int callee, int offset, Usage usage) {
    Script.Call call = (Script.Call) chain.steps().get(step);
    List<Script> scripts = call.arguments();
    String method = step == 0 ? "" : AccessPath.member(chain.steps(), step - 1);
    if (call.isOptional() && !method.isEmpty()) {
      tests.probe(method, offset);
    } else if (method.equals("hasOwnProperty") && !scripts.isEmpty()) {
      tests.probeKey(scripts.get(0));
    }
    boolean isLater =
        method.equals("callLater")
            && step == 1
            && !scripts.isEmpty()
            && chain.head() instanceof Script.Name head
            && head.text().equals("Qt");
    int function = isLater ? value(scripts.get(0), Usage.CALLED) : callee;
    List<Integer> arguments = new ArrayList<>();
    boolean isCounted = true;
    for (Script argument : scripts.subList(isLater ? 1 : 0, scripts.size())) {
      isCounted &= !Precedence.isSpread(argument);
      arguments.add(value(argument, Usage.STORED));
    }
    return code.define(
        new Instruction.Call(
            code.next(),
            function,
            List.copyOf(arguments),
            isCounted,
            offset,
            isLater ? Usage.DISCARDED : usage));
  }

  private int array(Script.ArrayLiteral array, Usage ofElements) {
    int made = code.define(new Instruction.Make(code.next(), true));
    for (Script element : array.elements()) {
      code.add(
          new Instruction.WriteAny(made, value(element, ofElements), Offsets.startOf(element)));
    }
    return made;
  }

  private int object(Script.ObjectLiteral object) {
    int made = code.define(new Instruction.Make(code.next(), false));
    for (Script.Entry entry : object.entries()) {
      int value =
          entry.value() instanceof Script.Function method
              ? function(method, made, Moment.NONE)
              : value(entry.value(), Usage.STORED);
      if (entry.key().isEmpty()) {
        code.add(
            new Instruction.Escape(
                value, entry.offset(), "is spread, or put under a computed key"));
        code.add(new Instruction.WriteAny(made, code.opaque(), entry.offset()));
      } else {
        code.add(
            new Instruction.Write(
                made, mention(entry.key(), entry.offset(), Usage.DISCARDED), value));
      }
    }
    return made;
  }

  private int function(Script.Function function, int self, Moment moment) {
    Frame outer = frame;
    scopes.open(function.body(), true);
    Integer ownName = function.name().isEmpty() ? null : scopes.declare(function.name(), "");
    frame = new Frame(scopes.declare("", function.resultType()), self, moment);
    List<Integer> parameters = new ArrayList<>();
    for (Script.Variable parameter : function.parameters()) {
      parameters.add(scopes.declare(parameter.name(), parameter.type()));
      if (parameter.name().isEmpty()) {
        parameter.names().forEach(name -> scopes.declare(name, ""));
      }
    }
    for (int i = 0; i < parameters.size(); i++) {
      Script.Variable parameter = function.parameters().get(i);
      bind(parameter, parameter.name().isEmpty() ? parameters.get(i) : NO_VALUE);
    }
    lower(function.body(), Usage.DISCARDED);
    int made =
        code.define(
            new Instruction.Function(code.next(), List.copyOf(parameters), frame.returned()));
    assignIfAny(ownName == null ? NO_VALUE : ownName, made);
    scopes.close();
    frame = outer;
    return made;
  }

  /** Gives a variable, or the names of a pattern, its own initial value and one more. */
  private void bind(Script.Variable variable, int given) {
    List<Integer> values = new ArrayList<>();
    variable.values().forEach(value -> values.add(value(value, Usage.STORED)));
    // The initial value is the last; those before it are the defaults inside a pattern.
    int whole = given != NO_VALUE || values.isEmpty() ? given : values.remove(values.size() - 1);
    for (int i = 0; whole != NO_VALUE && i < variable.names().size(); i++) {
      int value = whole;
      for (String key : variable.paths().get(i)) {
        value = part(value, key, variable.keyOffsets().getOrDefault(key, variable.offset()));
      }
      Integer target = scopes.find(variable.names().get(i));
      if (target != null) {
        assignIfAny(target, value);
        values.forEach(fallback -> assignIfAny(target, fallback));
      }
    }
  }

  private int part(int whole, String key, int offset) {
    return key.isEmpty() || key.equals(Script.Variable.COMPUTED) || Character.isDigit(key.charAt(0))
        ? code.define(new Instruction.ReadAny(code.next(), whole, offset))
        : read(whole, mention(key, offset, Usage.STORED));
  }

  private int assignment(Script.Assignment assignment) {
    String operator = assignment.operator();
    boolean isWhole = Set.of("=", "??=", "||=", "&&=").contains(operator);
    int value =
        operator.equals("++")
            ? NO_VALUE
            : value(assignment.value(), isWhole ? Usage.STORED : Usage.COMPUTED);
    if (!isWhole) {
      value =
          operator.equals("+=")
              ? code.operator(Instruction.Operator.Kind.SUM, List.of(code.opaque(), value))
              : code.operator(Instruction.Operator.Kind.NUMBER, List.of());
    }
    assign(assignment.target(), value);
    return value;
  }

  private void assign(Script target, int value) {
    if (target instanceof Script.Name name) {
      Integer variable = scopes.find(name.text());
      if (variable != null) {
        assignIfAny(variable, value);
      } else if (withs == 0) {
        code.add(
            new Instruction.WriteName(mention(name.text(), name.offset(), Usage.DISCARDED), value));
      }
    } else if (target instanceof Script.Chain chain) {
      int last = chain.steps().size() - 1;
      int receiver = chain(chain, last, Usage.RECEIVER);
      if (chain.steps().get(last) instanceof Script.Access access) {
        code.add(
            new Instruction.Write(
                receiver, mention(access.name(), access.offset(), Usage.DISCARDED), value));
      } else if (chain.steps().get(last) instanceof Script.Index index) {
        value(index.index(), Usage.PASSED);
        code.add(new Instruction.WriteAny(receiver, value, Offsets.endOf(chain)));
      }
    } else if (target instanceof Script.ObjectLiteral pattern) {
      pattern
          .entries()
          .forEach(entry -> assign(entry.value(), part(value, entry.key(), entry.offset())));
    } else if (target instanceof Script.ArrayLiteral pattern) {
      pattern
          .elements()
          .forEach(element -> assign(element, part(value, "", Offsets.startOf(element))));
    }
  }
}
