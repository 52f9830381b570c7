package org.qml2cpp.output;

import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** Finds the files and classes that two QML files would both generate. */
public final class Collisions {
  /**
   * A source that cannot be generated as it is.
   *
   * @param message what it collides with
   */
  public record Collision(String source, String message) {}

  private record Claim(String source, Product.Entry entry) {}

  private final Map<String, Claim> paths = new HashMap<>();
  private final Map<String, Claim> classes = new HashMap<>();
  private final Map<String, Collision> found = new TreeMap<>();

  private Collisions() {}

  /** One collision for each source that has any. */
  public static List<Collision> among(Collection<Product> products) {
    Collisions search = new Collisions();
    for (Product product : products) {
      Set<String> own = new HashSet<>();
      for (Product.Entry file : product.files()) {
        if (!own.add(file.path())) {
          search.note(product.source(), product.source(), "the file " + file.path());
        }
        search.claim(new Claim(product.source(), file), file.path());
      }
      product
          .userClasses()
          .forEach(type -> search.claim(new Claim(product.source(), type), type.path() + ".h"));
    }
    search.classes.forEach(
        (name, claim) -> {
          for (int end = name.indexOf("::"); end > 0; end = name.indexOf("::", end + 1)) {
            Claim namesake = search.classes.get(name.substring(0, end));
            if (namesake != null) {
              search.note(
                  namesake.source(),
                  claim.source(),
                  "the name " + name.substring(0, end) + ", for a class and for a namespace");
            }
          }
        });
    return List.copyOf(search.found.values());
  }

  /**
   * Sources may share a file, such as a reference or a named class, if they give it the same text.
   */
  private void claim(Claim claim, String path) {
    Product.Entry entry = claim.entry();
    Claim earlier =
        paths.putIfAbsent(path.toLowerCase(Locale.ROOT), claim); // some file systems ignore case
    if (earlier != null && !earlier.entry().equals(entry)) {
      boolean exact =
          earlier.entry().path().equalsIgnoreCase(entry.path())
              == earlier.entry().path().equals(entry.path());
      noteBoth(earlier, claim, "the file " + path + (exact ? "" : ", if letter case is ignored"));
    }
    earlier = entry.className().isEmpty() ? null : classes.putIfAbsent(entry.className(), claim);
    if (earlier != null && !earlier.entry().path().equals(entry.path())) {
      noteBoth(earlier, claim, "the class " + entry.className());
    }
  }

  private void noteBoth(Claim first, Claim second, String what) {
    note(first.source(), second.source(), what);
    note(second.source(), first.source(), what);
  }

  private void note(String source, String other, String what) {
    String who =
        other.equals(source)
            ? "two parts of this file"
            : "this file and " + (other.isEmpty() ? "the runtime" : other);
    found.putIfAbsent(source, new Collision(source, who + " both need " + what));
  }
}
