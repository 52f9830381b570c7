package org.qml2cpp.project;

import java.util.List;
import org.qml2cpp.diagnostic.Position;

/**
 * One command of a CMake file, as it is written.
 *
 * @param name in lower case
 * @param body of a loop, a function or a macro, its commands; of an {@code if}, its branches
 */
record CMakeCommand(
    String name, List<Argument> arguments, List<CMakeCommand> body, Position position) {
  /** How an argument is written. */
  enum Quoting {
    NONE,
    QUOTES,
    BRACKETS
  }

  /** An argument without its quotes. */
  record Argument(String text, Quoting quoting) {}
}
