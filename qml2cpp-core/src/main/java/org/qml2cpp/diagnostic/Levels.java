package org.qml2cpp.diagnostic;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;

/** The parameter {@code rules}: the severity that the user gives to some codes. */
public final class Levels {
  private static final String OFF = "off";

  /** Nothing stands for "off". */
  private final Map<Code, Optional<Severity>> levels = new EnumMap<>(Code.class);

  /** Takes each level by the tag of its code, and passes over those that have problems. */
  public Levels(Map<String, String> rules) {
    rules.forEach(
        (tag, level) -> {
          if (problemOf(tag, level).isEmpty()) {
            levels.put(Code.tagged(tag).orElseThrow(), severityOf(level));
          }
        });
  }

  private static Optional<Severity> severityOf(String level) {
    return Arrays.stream(Severity.values())
        .filter(severity -> severity.label().equals(level))
        .findFirst();
  }

  /** What is wrong with one entry of the parameter. */
  public static Optional<String> problemOf(String tag, String level) {
    Optional<Code> code = Code.tagged(tag);
    if (code.isEmpty()) {
      return Optional.of(
          "rules names '" + tag + "', which is no code" + Spelling.hint(tag, Code.tags()));
    } else if (!level.equals(OFF) && severityOf(level).isEmpty()) {
      return Optional.of(
          "rules gives " + tag + " the level '" + level + "', and not error, warning, note or off");
    }
    return code.get().canBeLowered() || level.equals(Severity.ERROR.label())
        ? Optional.empty()
        : Optional.of("rules cannot lower " + tag + ", since that stops generation");
  }

  /** A diagnostic at its level; nothing if its code is off. */
  public Optional<Diagnostic> apply(Diagnostic found) {
    Optional<Severity> level = levels.get(found.code());
    return level == null ? Optional.of(found) : level.map(found::as);
  }
}
