package org.qml2cpp.diagnostic;

import java.util.Locale;

/** Whether a diagnostic fails the run. */
public enum Severity {
  ERROR,
  WARNING,
  /**
   * A warning that {@code failOnWarning} lets pass, since it may be wrong about a correct program.
   */
  ADVICE,
  /** Something that may be fine, and that the generator cannot judge. */
  NOTE;

  /** The word that stands for it in a message. */
  public String label() {
    return (this == ADVICE ? WARNING : this).name().toLowerCase(Locale.ROOT);
  }
}
