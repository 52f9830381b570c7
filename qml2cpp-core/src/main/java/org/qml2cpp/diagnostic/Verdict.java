package org.qml2cpp.diagnostic;

/** What became of one use of something that C++ provides, from best to worst. */
public enum Verdict {
  /** It fits a member that an annotation declares, or that every such class has. */
  CHECKED,
  /** The member was generated because of uses like this one. */
  INFERRED,
  /** Nothing says whether it will work. */
  UNCHECKED
}
