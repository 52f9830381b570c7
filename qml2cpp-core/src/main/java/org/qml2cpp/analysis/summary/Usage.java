package org.qml2cpp.analysis.summary;

/** What a script does with the value of a name, a member or a call. */
public enum Usage {
  DISCARDED,
  /** It decides a branch. */
  TESTED,
  /** It is an operand, or a part of a text. */
  COMPUTED,
  /** It is, whole, the value of a binding. */
  BOUND,
  /** It is an argument, an element, or what is assigned. */
  STORED,
  /** It is returned or compared, which says nothing of what it should be. */
  PASSED,
  /** One of its members is used. */
  RECEIVER,
  CALLED
}
