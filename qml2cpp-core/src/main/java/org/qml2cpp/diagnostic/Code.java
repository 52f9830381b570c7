package org.qml2cpp.diagnostic;

import static org.qml2cpp.diagnostic.Severity.ERROR;
import static org.qml2cpp.diagnostic.Severity.NOTE;
import static org.qml2cpp.diagnostic.Severity.WARNING;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** The catalogue of diagnostics. docs/diagnostics.md gives the meaning and the fix of each. */
public enum Code {
  BAD_CONFIGURATION(ERROR),
  IDLE_PATTERN(NOTE),
  MISSING_IMPORT_PATH(WARNING),
  UNUSED_RESOURCE(WARNING),
  EXCLUDED_RESOURCE(ERROR),
  NOT_CONNECTED(NOTE),
  UNREADABLE(ERROR),
  LINK_LOOP(WARNING),
  TOO_LARGE(ERROR),
  TOO_DEEP(ERROR),
  INVALID_ENCODING(ERROR),
  IGNORED_BYTES(WARNING),
  SYNTAX(ERROR),

  UNKNOWN_IMPORT(WARNING),
  BAD_MODULE(WARNING),
  UNKNOWN_TYPE(WARNING),
  VERSION_DEPENDENT_NAME(WARNING),
  UNRESOLVED_ALIAS(WARNING),
  CYCLE(WARNING),

  DUPLICATE_NAME(ERROR),
  REFUSED_DECLARATION(ERROR),
  HIDDEN_PROPERTY(WARNING),
  BAD_ENUM(ERROR),
  BAD_ANNOTATION(ERROR),
  BAD_DECLARATION(ERROR),
  NEVER_SET(ERROR),
  MOCK_ONLY(NOTE),
  UNLISTED_SINGLETON(NOTE),
  DUPLICATE_OBJECT_NAME(WARNING),
  UNCERTAIN_ROLE(WARNING),
  NOT_INJECTED(WARNING),
  REQUIRED_ASSIGNED(WARNING),
  SCENE_TOO_LARGE(WARNING),
  IDLE_ANNOTATION(NOTE),
  UNKNOWN_MEMBER(ERROR),
  UNKNOWN_ROLE(ERROR),
  UNKNOWN_NAME(ERROR),
  UNKNOWN_OBJECT(ERROR),
  NOT_INVOKABLE(ERROR),
  NO_NOTIFY(WARNING),
  NOT_CREATABLE(ERROR),
  READ_ONLY(ERROR),
  WRONG_ARGUMENTS(ERROR),
  WRONG_TYPE(ERROR),
  UNCHECKED_USE(NOTE),
  SKIPPED_FILE(NOTE),
  NO_SOURCES(NOTE),
  TOO_COMPLEX(NOTE),
  COMPUTED_URL(NOTE),
  NOT_PROVIDED(NOTE),
  SIMILAR_NAME(NOTE),
  DOUBTFUL_ROLE(NOTE),
  DOUBTFUL_MODEL(NOTE),
  LOSSY_INTEGER(NOTE),

  NAME_COLLISION(ERROR),
  PLATFORM_NAME(NOTE),
  TEMPLATE(ERROR),

  FOREIGN_FILE(ERROR),
  UNWRITABLE(ERROR),
  STALE_OUTPUT(ERROR),
  UNTRACKED_FILE(ERROR),
  UNKNOWN_TRACKING(WARNING),
  MISSING_OVERRIDE(WARNING),
  STALE_INCLUDE(WARNING);

  private final Severity severity;

  Code(Severity severity) {
    this.severity = severity;
  }

  public Severity severity() {
    return severity;
  }

  /** Whether it is a note of a use that may be wrong, which {@code failOnUnchecked} refuses. */
  public boolean isAboutAUse() {
    return switch (this) {
      case UNCHECKED_USE, COMPUTED_URL, NOT_PROVIDED, SIMILAR_NAME, DOUBTFUL_ROLE, DOUBTFUL_MODEL ->
          true;
      default -> false;
    };
  }

  /**
   * Whether it is a warning that {@code failOnWarning} lets pass: one about the surroundings, or
   * one that may be wrong about a correct program.
   */
  public boolean isAdvice() {
    return this == MISSING_IMPORT_PATH
        || this == UNUSED_RESOURCE
        || this == UNKNOWN_TRACKING
        || this == VERSION_DEPENDENT_NAME;
  }

  /**
   * Whether the parameter {@code rules} and a comment can lower it. Any other error leaves nothing
   * to generate from.
   */
  public boolean canBeLowered() {
    return severity != ERROR || isAboutAName() || this == NEVER_SET;
  }

  /** Whether its message names a member or a name, so that two equal messages have one cause. */
  public boolean isAboutAName() {
    return switch (this) {
      case UNKNOWN_MEMBER,
          UNKNOWN_ROLE,
          UNKNOWN_NAME,
          UNKNOWN_OBJECT,
          NOT_INVOKABLE,
          NOT_CREATABLE,
          READ_ONLY,
          WRONG_ARGUMENTS,
          WRONG_TYPE,
          NO_NOTIFY,
          UNCHECKED_USE ->
          true;
      default -> false;
    };
  }

  public static Optional<Code> tagged(String tag) {
    return Arrays.stream(values()).filter(code -> code.tag().equals(tag)).findFirst();
  }

  public static List<String> tags() {
    return Arrays.stream(values()).map(Code::tag).toList();
  }

  /** The searchable tag at the end of a message, such as {@code unknown-type}. */
  public String tag() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
