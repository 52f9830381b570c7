package org.qml2cpp.analysis.summary;

/**
 * When the engine evaluates a name.
 *
 * @param member the offset of the binding, handler or function that has the name
 */
public record Moment(Kind kind, int member) {
  /** For a use that is no part of a script. */
  public static final Moment NONE = new Moment(Kind.LATER, -1);

  /** Where in its member the name stands. */
  public enum Kind {
    /** In a binding, which expects to hear of changes. */
    BINDING,
    /** Directly in the body of a function or a handler. */
    BODY,
    /** In a nested function, or in a JavaScript file. */
    LATER
  }
}
