package org.qml2cpp.project;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The variables of a directory, a function or a branch, over those around it. */
final class CMakeScope {
  private final @Nullable CMakeScope outer;
  private final Map<String, CMakeValue> own = new HashMap<>();

  /** What {@code PARENT_SCOPE} has set. */
  private final Map<String, CMakeValue> forParent = new HashMap<>();

  /** The cache and the properties, which all scopes share. */
  private final Map<String, CMakeValue> global;

  /** Whether it is inside a condition that could not be decided. */
  final boolean isConditional;

  /** Whether a branch so far has a {@code return()}, so that later commands may not run. */
  boolean mayHaveReturned;

  CMakeScope() {
    this(null, new HashMap<>(), false);
  }

  private CMakeScope(
      @Nullable CMakeScope outer, Map<String, CMakeValue> global, boolean isConditional) {
    this.outer = outer;
    this.global = global;
    this.isConditional = isConditional;
  }

  CMakeScope inner() {
    return new CMakeScope(this, global, isConditional);
  }

  CMakeScope branch() {
    return new CMakeScope(this, global, true);
  }

  /** Null if no script sets it, though CMake, a package or the user may. */
  @Nullable CMakeValue find(String name) {
    for (CMakeScope scope = this; scope != null; scope = scope.outer) {
      CMakeValue value = scope.own.get(name);
      if (value != null) {
        return value;
      }
    }
    return global.get(name);
  }

  /** The value of a variable that is about to be added to. */
  CMakeValue current(String name) {
    return requireNonNullElse(find(name), CMakeValue.UNSET);
  }

  String text(String name) {
    return current(name).choices().stream().findFirst().orElse("");
  }

  String directory() {
    return text("CMAKE_CURRENT_SOURCE_DIR");
  }

  void set(String name, CMakeValue value) {
    own.put(name, value);
  }

  void set(String name, String text) {
    set(name, CMakeValue.of(text, true));
  }

  void setInParent(String name, CMakeValue value) {
    forParent.put(name, value);
  }

  void setGlobally(String name, CMakeValue value) {
    global.put(name, isConditional ? global.getOrDefault(name, CMakeValue.UNSET).or(value) : value);
  }

  /** Takes in what a function or a subdirectory has set for it. */
  void resume(CMakeScope inner) {
    inner.forParent.forEach(
        (name, value) ->
            own.put(name, inner.mayHaveReturned ? new CMakeValue(value.choices(), false) : value));
  }

  /** Takes in some branches of which one has run. */
  void join(List<CMakeScope> branches, Budget budget) {
    join(branches.stream().map(branch -> branch.own).toList(), own, this::current, budget);
    join(
        branches.stream().map(branch -> branch.forParent).toList(),
        forParent,
        name -> forParent.getOrDefault(name, CMakeValue.UNSET),
        budget);
  }

  private static void join(
      List<Map<String, CMakeValue>> changes,
      Map<String, CMakeValue> into,
      Function<String, CMakeValue> before,
      Budget budget) {
    Set<String> names = new HashSet<>();
    changes.forEach(each -> names.addAll(each.keySet()));
    for (String name : names) {
      CMakeValue joined = null;
      for (Map<String, CMakeValue> each : changes) {
        CMakeValue value = each.containsKey(name) ? each.get(name) : before.apply(name);
        value.choices().forEach(text -> budget.spendCharacters(40 + text.length()));
        joined = budget.isSpent() ? CMakeValue.UNKNOWN : joined == null ? value : joined.or(value);
      }
      into.put(name, requireNonNull(joined));
    }
  }
}
