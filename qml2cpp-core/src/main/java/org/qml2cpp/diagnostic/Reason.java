package org.qml2cpp.diagnostic;

import java.util.Locale;

/** Why a use is unchecked. docs/lint.md explains each. */
public enum Reason {
  OPEN_CLASS,
  UNKNOWN_ROLES,
  UNTYPED_VALUE,
  GUARDED,
  UNKNOWN_NAME,
  NOT_FOLLOWED;

  public String tag() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
