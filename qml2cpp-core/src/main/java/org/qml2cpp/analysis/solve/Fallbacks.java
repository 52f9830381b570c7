package org.qml2cpp.analysis.solve;

import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.qml2cpp.analysis.flow.Worklist;

/**
 * What is assumed where nothing has arrived. Each stage waits until the worklist is empty, since an
 * earlier assumption may yet bring what a later one would replace.
 */
final class Fallbacks {
  /** In the order in which they run. */
  enum Stage {
    /** A file that nothing names may be loaded from anywhere. */
    UNNAMED_FILES,
    /** Something that is no array and takes a page with push() is a stack. */
    UNKNOWN_STACKS,
    /** A component that nothing is seen to use may be given any name. */
    UNUSED_COMPONENTS,
    /** A cell without a value holds an unknown one. */
    EMPTY_CELLS
  }

  private final Worklist worklist;
  private final NavigableMap<Stage, List<Runnable>> pending = new TreeMap<>();

  Fallbacks(Worklist worklist) {
    this.worklist = worklist;
  }

  void add(Stage stage, Runnable fallback) {
    pending.computeIfAbsent(stage, key -> new ArrayList<>()).add(fallback);
  }

  /** Runs the worklist and the stages until neither has anything left. */
  void run() {
    worklist.run();
    while (!pending.isEmpty()) {
      pending.pollFirstEntry().getValue().forEach(worklist::add);
      worklist.run();
    }
  }
}
