package org.qml2cpp.diagnostic;

import java.util.Locale;

/** Whether a diagnostic fails the run. */
public enum Severity {
  ERROR,
  WARNING,
  /** Something that may be fine, and that the generator cannot judge. */
  NOTE;

  /** The word that stands for it in a message. */
  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }
}
