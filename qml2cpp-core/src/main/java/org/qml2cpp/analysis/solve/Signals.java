package org.qml2cpp.analysis.solve;

import java.util.List;
import org.qml2cpp.diagnostic.Gap;
import org.qml2cpp.diagnostic.Reason;
import org.qml2cpp.symbols.Lookup;
import org.qml2cpp.symbols.MemberSymbol;
import org.qml2cpp.symbols.TypeSymbol;

/** Passes arguments to functions, and connects functions to signals. */
final class Signals {
  private final Cells cells;
  private final Members members;

  Signals(Cells cells, Members members) {
    this.cells = cells;
    this.members = members;
  }

  /**
   * Calls a function of the project's, or emits a signal of its QML. Anything else takes no part.
   */
  void pass(Value callee, List<Cell> arguments, Cell further, Cell result) {
    if (callee instanceof Closure function) {
      for (int i = 0; i < function.parameters.size(); i++) {
        function.parameters.get(i).include(i < arguments.size() ? arguments.get(i) : further);
      }
      result.include(function.result);
    } else if (callee instanceof Value.Member member
        && member.receiver() instanceof Value.Of sender
        && sender.type().find(member.name()) instanceof Lookup.Found found) {
      for (MemberSymbol each : found.members()) {
        if (each instanceof MemberSymbol.Method signal
            && signal.isSignal()
            && signal.owner().origin == TypeSymbol.Origin.QML) {
          members.emit(sender, signal, arguments);
        }
      }
    }
  }

  void connect(Cell senders, String signal, Cell handlers) {
    senders.on(
        sender -> {
          Lookup lookup =
              sender instanceof Value.Of object
                  ? object.type().findSignal(signal)
                  : new Lookup.Unknown(
                      sender instanceof Value.Unknown unknown ? unknown.gap() : Gap.NOT_CPP);
          if (lookup instanceof Lookup.Unknown unknown) {
            Cell anything =
                cells.unknown(
                    unknown.gap().reason() == Reason.INFERRED ? Gap.NOT_CPP : unknown.gap());
            handlers.on(handler -> pass(handler, List.of(), anything, cells.nothing));
          }
          for (MemberSymbol member :
              lookup instanceof Lookup.Found found ? found.members() : List.<MemberSymbol>of()) {
            if (member instanceof MemberSymbol.Method method) {
              List<Cell> arguments = members.argumentsOf((Value.Of) sender, method);
              handlers.on(handler -> pass(handler, arguments, cells.nothing, cells.nothing));
            }
          }
        });
  }
}
