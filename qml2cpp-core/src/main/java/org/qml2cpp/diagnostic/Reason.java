package org.qml2cpp.diagnostic;

import java.util.Locale;

/** Why a use cannot be checked. docs/lint.md explains each that a report can have. */
public enum Reason {
  OPEN_CLASS,
  UNKNOWN_ROLES,
  UNTYPED_VALUE,
  RUN_TIME_DATA,
  GUARDED,
  UNKNOWN_NAME,
  NOT_FOLLOWED,
  UNKNOWN_IMPORT,
  UNTYPED_CONTEXT_NAME,
  SKIPPED_FILE,
  TOO_COMPLEX,
  NO_QML,
  NO_CPP,
  /** The class is generated from its uses, so such a use counts as inferred. */
  INFERRED,
  /** The value is QML's or JavaScript's own, so such a use is not counted. */
  NOT_CPP;

  public String tag() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
