package org.qml2cpp.analysis.summary;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.qml2cpp.syntax.Document;
import org.qml2cpp.syntax.ScriptFile;

/**
 * What one file's scripts do.
 *
 * @param topLevel in a JavaScript file, the register of each variable and import at its top
 * @param tests the names that a script tests for, and the offsets of such tests
 */
public record FileSummary(
    int registers, List<Routine> routines, Map<String, Integer> topLevel, Tests tests) {
  /**
   * The tests for whether a name or a member exists.
   *
   * @param probes where {@code typeof} and its like are applied
   * @param probed the names that those ask for. They protect every use in the file, since a test in
   *     one binding often hides the object that has another.
   * @param guardedCalls where a function is both tested and called in one script
   */
  public record Tests(Set<Integer> probes, Set<String> probed, Set<Integer> guardedCalls) {
    public Guard guardOf(String name, int offset) {
      if (probes.contains(offset)) {
        return Guard.PROBE;
      }
      return probed.contains(name) || guardedCalls.contains(offset) ? Guard.PROTECTED : Guard.NONE;
    }
  }

  public static FileSummary of(Document document) {
    return new Summariser(document.casts()).summarise(document.root());
  }

  public static FileSummary of(ScriptFile script) {
    return new Summariser(Map.of()).summarise(script);
  }
}
