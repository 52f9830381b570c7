package org.qml2cpp.headers.syntax;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The variables and aliases of the blocks around a place in a function. */
final class Blocks {
  /** A name of a block, with what it hides. */
  private record Entry(
      String name, @Nullable Local variable, @Nullable TypeName alias, @Nullable Entry hidden) {}

  private final Map<String, Entry> visible = new HashMap<>();
  private final List<Entry> entries = new ArrayList<>();

  /** Returns what {@link #leave} takes. */
  int enter() {
    return entries.size();
  }

  void leave(int mark) {
    while (entries.size() > mark) {
      Entry last = entries.remove(entries.size() - 1);
      visible.compute(last.name(), (name, entry) -> last.hidden());
    }
  }

  void add(Local variable) {
    add(new Entry(variable.name, variable, null, visible.get(variable.name)));
  }

  void add(String name, TypeName alias) {
    add(new Entry(name, null, alias, visible.get(name)));
  }

  private void add(Entry entry) {
    entries.add(entry);
    visible.put(entry.name(), entry);
  }

  @Nullable Local variable(String name) {
    Entry entry = visible.get(name);
    return entry == null ? null : entry.variable();
  }

  @Nullable TypeName alias(String name) {
    Entry entry = visible.get(name);
    return entry == null ? null : entry.alias();
  }
}
