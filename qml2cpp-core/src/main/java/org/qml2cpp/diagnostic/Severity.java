package org.qml2cpp.diagnostic;

import java.util.Locale;

/** Whether a diagnostic fails the run. */
public enum Severity {
  ERROR,
  WARNING;

  /** The word that stands for it in a message. */
  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }
}
