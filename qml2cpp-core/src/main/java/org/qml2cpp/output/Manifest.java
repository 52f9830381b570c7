package org.qml2cpp.output;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.TreeSet;
import org.qml2cpp.cpp.GeneratedFile;
import org.qml2cpp.diagnostic.Code;
import org.qml2cpp.diagnostic.Diagnostic;
import org.qml2cpp.diagnostic.Diagnostics;
import org.qml2cpp.io.Disk;
import org.qml2cpp.io.Fingerprint;

/**
 * The list of generated files, and of the inputs that they are current for. Teams commit it, so
 * every later release reads this format. After the first line and {@code format 1} come lines of
 * three fields with tabs between:
 *
 * <pre>
 * sources                       the way to the source directory
 * skip                          a regular expression for paths there that are no inputs
 * input   MD5 | asset | stale   path under the source directory
 * shape   MD5                   the same path
 * output  QML file              path under the output directory
 * class   QML file              path under the scaffold directory, without the extension
 * hash    MD5                   path under the output directory
 * seal                          the MD5 of all the shapes, with semicolons between
 * </pre>
 *
 * A reader passes over other lines. An empty one follows each input, so that Git merges changes to
 * neighbours.
 */
public record Manifest(
    Inputs inputs, Map<String, Product> products, Map<String, String> outputHashes) {
  public Manifest(Inputs inputs, Map<String, Product> products) {
    this(inputs, products, Map.of());
  }

  /**
   * What the files were generated from.
   *
   * @param way absent in the manifests of the first release
   * @param hashes of each input's content, by its path
   * @param shapes of all in an input that can matter to the C++
   */
  public record Inputs(
      Optional<String> way,
      List<String> skipped,
      Map<String, String> hashes,
      Map<String, String> shapes) {
    public static final Inputs NONE = new Inputs(Optional.empty(), List.of(), Map.of(), Map.of());
  }

  public static final String FILE_NAME = "qml2cpp.manifest";
  public static final Manifest EMPTY = new Manifest(Inputs.NONE, Map.of());

  /** In place of a hash: a file whose content no wrapper depends on. */
  public static final String ASSET = "asset";

  /** In place of a hash: a file whose wrappers may be out of date. */
  public static final String STALE = "stale";

  private static final String FORMAT = "format 1";

  /** Reads the manifest of an output directory. A damaged one counts for what is left of it. */
  public static Manifest read(Path directory, Diagnostics diagnostics) {
    Path file = directory.resolve(FILE_NAME);
    List<String> lines =
        List.of(Objects.requireNonNullElse(Disk.textIfPresent(file), "").split("\n", -1));
    if (lines.size() > 1 && !lines.get(1).equals(FORMAT)) {
      if (lines.get(1).matches("format \\d+")) {
        diagnostics.add(
            Diagnostic.of(
                Code.BAD_CONFIGURATION,
                file,
                "a newer qml2cpp wrote this directory",
                "use that version, or delete the generated files"));
      }
      return EMPTY;
    }
    String start = "sources\t\t";
    Optional<String> way =
        lines.stream()
            .filter(line -> line.startsWith(start))
            .findFirst()
            .map(line -> line.substring(start.length()));
    Manifest manifest =
        new Manifest(
            new Inputs(way, List.of(), new TreeMap<>(), new TreeMap<>()),
            new TreeMap<>(),
            new TreeMap<>());
    for (String line : lines) {
      String[] fields = line.split("\t", -1);
      if (fields.length == 3) {
        manifest.add(fields[0], fields[1], fields[2]);
      }
    }
    return manifest;
  }

  private void add(String kind, String key, String path) {
    if (kind.equals("input")) {
      inputs.hashes().put(path, key);
    } else if (kind.equals("shape")) {
      inputs.shapes().put(path, key);
    } else if (kind.equals("hash")) {
      outputHashes.merge(
          path, key, (first, second) -> first.equals(second) ? first : STALE); // after a merge
    } else if (!path.startsWith("/")
        && !("/" + path).contains("/../")
        && (kind.equals("output") || kind.equals("class"))) {
      Product product =
          products.computeIfAbsent(
              key, source -> new Product(source, new ArrayList<>(), new ArrayList<>()));
      (kind.equals("output") ? product.files() : product.userClasses())
          .add(new Product.Entry(path, "", ""));
    }
  }

  /** The paths of all its generated files. */
  public Set<String> outputs() {
    Set<String> paths = new TreeSet<>();
    products.values().forEach(product -> product.files().forEach(file -> paths.add(file.path())));
    return paths;
  }

  /** The same without some files, which turned out not to be ours. */
  public Manifest without(Set<String> paths) {
    Map<String, Product> kept = new TreeMap<>();
    products.forEach(
        (source, product) ->
            kept.put(
                source,
                new Product(
                    source,
                    product.files().stream().filter(file -> !paths.contains(file.path())).toList(),
                    product.userClasses())));
    return new Manifest(inputs, kept, outputHashes);
  }

  /**
   * The build files with a manifest's file in place of any earlier one, as the cache lists them.
   */
  public static Product listedIn(Product build, GeneratedFile manifest) {
    List<Product.Entry> files = new ArrayList<>();
    for (Product.Entry file : build.files()) {
      if (!file.path().equals(FILE_NAME)) {
        files.add(file);
      }
    }
    files.add(new Product.Entry(FILE_NAME, "", Fingerprint.of(manifest.text())));
    return new Product(build.source(), files, List.of());
  }

  public GeneratedFile toFile() {
    StringBuilder text =
        new StringBuilder(GeneratedFile.markOf(FILE_NAME)).append('\n').append(FORMAT).append('\n');
    inputs.way().ifPresent(way -> line(text, "sources", "", way));
    inputs.skipped().forEach(regex -> line(text, "skip", "", regex));
    text.append('\n');
    StringJoiner shapes = new StringJoiner(";");
    for (Map.Entry<String, String> input : new TreeMap<>(inputs.hashes()).entrySet()) {
      line(text, "input", input.getValue(), input.getKey());
      String shape = inputs.shapes().get(input.getKey());
      if (shape != null) {
        line(text, "shape", shape, input.getKey());
        shapes.add(shape);
      }
      text.append('\n');
    }
    for (Product product : new TreeMap<>(products).values()) {
      product.files().forEach(file -> line(text, "output", product.source(), file.path()));
      product.userClasses().forEach(type -> line(text, "class", product.source(), type.path()));
    }
    text.append('\n');
    for (String path : outputs()) {
      line(text, "hash", outputHashes.getOrDefault(path, STALE), path);
    }
    line(text.append('\n'), "seal", "", Fingerprint.forCMake(shapes.toString()));
    return new GeneratedFile(FILE_NAME, text.toString(), "");
  }

  private static void line(StringBuilder text, String kind, String key, String value) {
    text.append(kind).append('\t').append(key).append('\t').append(value).append('\n');
  }
}
