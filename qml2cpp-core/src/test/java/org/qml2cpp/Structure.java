package org.qml2cpp;

import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.qml2cpp.diagnostic.SourceFile;
import org.qml2cpp.syntax.Script;

/** Describes any object by its fields, so that a test can compare two that have no equals. */
public final class Structure {
  private final IdentityHashMap<Object, Integer> seen = new IdentityHashMap<>();
  private final StringBuilder text = new StringBuilder();

  private Structure() {}

  /** An object that is reached twice stands as a number the second time, unless it is empty. */
  public static String of(Object value) {
    Structure structure = new Structure();
    structure.add(value);
    return structure.text.toString();
  }

  private void add(@Nullable Object value) {
    if (value instanceof Map<?, ?> map) {
      text.append("{");
      map.keySet().stream()
          .sorted(Comparator.comparing(String::valueOf))
          .forEach(key -> add(Arrays.asList(key, map.get(key))));
      text.append("}");
    } else if (value instanceof Collection<?> items) {
      text.append("[");
      boolean hasOrder = items instanceof List<?> || items instanceof LinkedHashSet<?>;
      (hasOrder ? items.stream() : items.stream().sorted(Comparator.comparing(String::valueOf)))
          .forEach(this::add);
      text.append("]");
    } else if (value instanceof SourceFile file) {
      add(List.of(file.path(), file.text()));
    } else if (value == null
        || value instanceof Enum<?>
        || !value.getClass().getName().startsWith("org.qml2cpp.")
        || (value instanceof Script.Block block && block.parts().isEmpty())) {
      text.append(value);
    } else if (seen.putIfAbsent(value, seen.size()) != null) {
      text.append("#").append(seen.get(value));
    } else {
      addFields(value);
    }
    text.append(" ");
  }

  private void addFields(Object value) {
    text.append("\n").append(value.getClass().getSimpleName()).append("(");
    for (Field field : value.getClass().getDeclaredFields()) {
      if (!Modifier.isStatic(field.getModifiers()) && !field.getName().equals("budget")) {
        field.setAccessible(true);
        try {
          add(field.get(value));
        } catch (IllegalAccessException e) {
          throw new IllegalStateException(e);
        }
      }
    }
    text.append(")");
  }
}
