package org.qml2cpp.analysis.link;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.qml2cpp.analysis.script.Precedence;
import org.qml2cpp.diagnostic.Position;
import org.qml2cpp.syntax.Script;

/** One call in a script, with its arguments evaluated. */
final class Call {
  final Frame frame;
  final Position position;
  final List<Script> scripts;
  final List<Cell> arguments;
  final boolean isUsed;
  final Cell result;

  /** What it has been found to call; signals may be connected in a circle. */
  final Set<Value> callees;

  /** Whether anything that it calls was followed, so that its arguments are not lost. */
  boolean isFollowed;

  private boolean isMadeByOthers;

  Call(
      Frame frame,
      Position position,
      List<Script> scripts,
      List<Cell> arguments,
      boolean isUsed,
      Cell result) {
    this(frame, position, scripts, arguments, isUsed, result, new HashSet<>(2));
  }

  private Call(
      Frame frame,
      Position position,
      List<Script> scripts,
      List<Cell> arguments,
      boolean isUsed,
      Cell result,
      Set<Value> callees) {
    this.callees = callees;
    this.frame = frame;
    this.position = position;
    this.scripts = scripts;
    this.arguments = arguments;
    this.isUsed = isUsed;
    this.result = result;
  }

  Cell argument(int index) {
    return index < arguments.size() ? arguments.get(index) : Cell.NOTHING;
  }

  /** Whether a script lists the arguments, so that their number and types can be judged. */
  boolean isSpelled() {
    return !isMadeByOthers && scripts.stream().noneMatch(Precedence::isSpread);
  }

  /** The call that {@code call} or {@code callLater} makes with its later arguments. */
  Call withoutFirst() {
    int first = Math.min(1, arguments.size());
    return new Call(
        frame,
        position,
        scripts.subList(first, scripts.size()),
        arguments.subList(first, arguments.size()),
        isUsed,
        result);
  }

  /** A call that something else makes of a function, with arguments that no script spells. */
  Call madeWith(List<Cell> given, Cell returned) {
    Call made = new Call(frame, position, List.of(), given, false, returned);
    made.isMadeByOthers = true;
    return made;
  }

  /** The same, as a signal passes it on: a receiver takes only the arguments that it wants. */
  Call madeBySignal() {
    Call made = new Call(frame, position, scripts, arguments, false, result, callees);
    made.isMadeByOthers = true;
    return made;
  }
}
