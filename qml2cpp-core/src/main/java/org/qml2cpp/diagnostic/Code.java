package org.qml2cpp.diagnostic;

import static org.qml2cpp.diagnostic.Severity.ADVICE;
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
  MISSING_IMPORT_PATH(ADVICE),
  UNUSED_RESOURCE(ADVICE),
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
  VERSION_DEPENDENT_NAME(ADVICE),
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
  READONLY_WITHOUT_VALUE(NOTE),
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
  MISSING_IMPORT(ERROR),
  WRONG_URI(ERROR),
  NOT_IN_RESOURCES(ERROR),
  BAD_URL(ERROR),
  MISPLACED_HANDLER(ERROR),
  OVERRIDES_FINAL(ERROR),
  HIDDEN_METHOD(ERROR),
  SINGLETON_NOT_CONSTRUCTIBLE(ERROR),
  UNUSABLE_TYPE(ERROR),
  AMBIGUOUS_OVERLOAD(ADVICE),
  OVERLOADED_SIGNAL(ADVICE),
  LATE_CONTEXT_PROPERTY(ADVICE),
  WRONG_NOTIFY(ADVICE),
  UNOWNED_OBJECT(ADVICE),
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
  UNKNOWN_TRACKING(ADVICE),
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
          MISSING_IMPORT,
          WRONG_URI,
          NOT_IN_RESOURCES,
          BAD_URL,
          MISPLACED_HANDLER,
          OVERRIDES_FINAL,
          HIDDEN_METHOD,
          SINGLETON_NOT_CONSTRUCTIBLE,
          UNUSABLE_TYPE,
          AMBIGUOUS_OVERLOAD,
          OVERLOADED_SIGNAL,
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
