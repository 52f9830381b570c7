package org.qml2cpp.analysis.summary;

/** Whether a script allows for a name or a member not being there. */
public enum Guard {
  NONE,
  /** This use is the test, as in {@code typeof x.f}. A misspelling here cannot be noticed. */
  PROBE,
  /** A test protects this use, as in {@code x.f && x.f()}. */
  PROTECTED
}
