package org.qml2cpp.diagnostic;

import java.nio.file.Path;

/** Another place that a finding rests on, such as the line that gives a name its class. */
public record Evidence(Path file, int line, int column, String text) {
  public static Evidence at(Position position, String text) {
    return new Evidence(position.file().path(), position.line(), position.column(), text);
  }
}
