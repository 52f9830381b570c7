package org.qml2cpp.headers.values;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;

/** Where a value comes from. */
public final class Trace {
  /** The expressions that make it, or whose declared types say enough. */
  public final List<Term> leaves = new ArrayList<>();

  /** The variables and calls on the way that have sources which cannot be seen. */
  public final List<Term> unfollowed = new ArrayList<>();

  /** Every use of each variable on the way. One of them may change a container or a text. */
  public final List<Term> uses = new ArrayList<>();

  final Set<Term> visited = new HashSet<>();
  final Predicate<Term> isEnough;
  final UnaryOperator<List<Term>> selection;

  /** Takes a test for where to stop, and a filter for the returns and assignments to follow. */
  Trace(Predicate<Term> isEnough, UnaryOperator<List<Term>> selection) {
    this.isEnough = isEnough;
    this.selection = selection;
  }
}
