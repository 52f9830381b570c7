package org.qml2cpp.headers.values;

import java.util.ArrayList;
import java.util.List;
import org.qml2cpp.diagnostic.Position;

/**
 * A string, as far as it is constant.
 *
 * @param parts what is known of it, with anything between two parts
 * @param position where its first literal is
 */
public record Text(List<String> parts, Position position) {
  static Text of(String text, Position position) {
    return new Text(List.of(text), position);
  }

  static Text unknown(Position position) {
    return new Text(List.of("", ""), position);
  }

  public boolean isConstant() {
    return parts.size() == 1;
  }

  /** What it ends in; all of it if it is constant. */
  public String last() {
    return parts.get(parts.size() - 1);
  }

  Text plus(Text next) {
    List<String> all = new ArrayList<>(parts.subList(0, parts.size() - 1));
    all.add(last() + next.parts.get(0));
    all.addAll(next.parts.subList(1, next.parts.size()));
    return new Text(all, position);
  }
}
