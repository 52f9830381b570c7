package org.qml2cpp.analysis.summary;

import java.util.List;

/**
 * The script of one binding, handler or function, or of a whole JavaScript file.
 *
 * @param object the place of its object among those of the file, in source order
 * @param member the name that it is bound to, which may be dotted
 * @param result the register of the bound value, or of the function
 */
public record Routine(
    int object, Kind kind, String member, int offset, List<Instruction> code, int result) {
  /** What the engine does with the script. */
  public enum Kind {
    BINDING,
    /** A function declaration, which in a {@code Connections} may be a handler. */
    METHOD,
    /** A handler that is written as a function. */
    HANDLER,
    /** A handler without a function. It sees the parameters of its signal by their names. */
    BARE_HANDLER,
    SCRIPT
  }
}
