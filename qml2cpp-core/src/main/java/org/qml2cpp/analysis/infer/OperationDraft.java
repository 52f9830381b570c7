package org.qml2cpp.analysis.infer;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.qml2cpp.analysis.declared.DataTypes;
import org.qml2cpp.analysis.link.Operand;
import org.qml2cpp.analysis.link.Trace;
import org.qml2cpp.model.DataType;
import org.qml2cpp.model.Name;
import org.qml2cpp.model.Operation;

/** What is known of one method or signal of a backend or a model. */
final class OperationDraft {
  final List<String> names = new ArrayList<>();
  final Evidence result = new Evidence();
  int fewestArguments = Integer.MAX_VALUE;
  boolean resultUsed;

  /** What an annotation says, which replaces all the rest. */
  @Nullable Operation declared;

  private final List<Evidence> parameters = new ArrayList<>();

  /** A signal with the parameters of the handlers that the linker found. */
  static OperationDraft ofHandlers(MemberUses.Linked member) {
    OperationDraft signal = new OperationDraft();
    for (Trace.Touch touch : member.touches) {
      for (int i = 0; touch.action() == Trace.Action.HANDLE && i < touch.operands().size(); i++) {
        Operand parameter = touch.operands().get(i);
        Evidence evidence = signal.parameter(i, parameter.name());
        if (!parameter.type().equals(DataType.VAR)) {
          evidence.add(Evidence.Weight.DECLARED, parameter.type());
        }
      }
    }
    return signal;
  }

  /** The parameter at a position; the first name that is offered for it stays. */
  Evidence parameter(int position, String name) {
    while (parameters.size() <= position) {
      parameters.add(new Evidence());
      names.add("");
    }
    if (names.get(position).isEmpty()) {
      names.set(position, name);
    }
    return parameters.get(position);
  }

  Operation asSignal(Name name, MemberUses.Linked member, boolean infer) {
    return new Operation(name, parameters(callsOf(member), infer), DataType.VOID);
  }

  Operation asMethod(Name name, MemberUses.Linked member, boolean infer) {
    List<Trace.Touch> calls = callsOf(member);
    return new Operation(
        name,
        parameters(calls, infer),
        declared != null ? declared.result() : result(calls, member.result, infer));
  }

  private static List<Trace.Touch> callsOf(MemberUses.Linked member) {
    return member.touches.stream().filter(touch -> touch.action() == Trace.Action.CALL).toList();
  }

  private List<Operation.Parameter> parameters(List<Trace.Touch> calls, boolean infer) {
    int fewest = fewestArguments;
    for (Trace.Touch call : calls) {
      fewest = Math.min(fewest, call.isCountedCall() ? call.operands().size() : 0);
    }
    List<Operation.Parameter> settled = new ArrayList<>();
    for (int i = 0; i < (declared != null ? declared.parameters() : parameters).size(); i++) {
      settled.add(
          declared != null
              ? new Operation.Parameter(
                  declared.parameters().get(i).name(),
                  declared.parameters().get(i).type(),
                  i >= fewest)
              : new Operation.Parameter(
                  names.get(i), parameters.get(i).type(infer, argumentsAt(i, calls)), i >= fewest));
    }
    return settled;
  }

  private static Observations argumentsAt(int position, List<Trace.Touch> calls) {
    Observations given = new Observations();
    calls.stream()
        .filter(call -> position < call.operands().size())
        .forEach(call -> given.assign(call.operands().get(position)));
    return given;
  }

  private DataType result(List<Trace.Touch> calls, Observations seen, boolean infer) {
    if (!resultUsed
        && !result.isStated()
        && seen.isEmpty()
        && calls.stream().noneMatch(Trace.Touch::isUsed)) {
      return DataType.VOID;
    }
    DataType type = result.type(infer, seen);
    // field("name") is shown and field("writable") is tested: the arguments choose the type.
    boolean varies =
        calls.stream()
                .map(call -> call.operands().stream().map(Operand::literal).toList())
                .distinct()
                .count()
            > 1;
    boolean tested =
        seen.has(Trace.Treatment.TESTED)
            || seen.has(Trace.Treatment.GATES)
            || result.type(infer).equals(DataTypes.BOOL);
    return varies && tested && !result.isStated() && type.equals(DataTypes.STRING)
        ? DataType.VAR
        : type;
  }
}
