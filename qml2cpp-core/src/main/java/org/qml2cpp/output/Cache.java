package org.qml2cpp.output;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.qml2cpp.cache.Decoder;
import org.qml2cpp.cache.Encoder;
import org.qml2cpp.cache.FindingsFormat;
import org.qml2cpp.cache.SealedFile;
import org.qml2cpp.diagnostic.Diagnostic;
import org.qml2cpp.diagnostic.Ledger;
import org.qml2cpp.io.Disk;

/**
 * What the last run found, so that this one can pass over what has not changed. It is private to
 * one build of the generator: any other key, or any damage, reads as an empty cache.
 */
public final class Cache {
  /** Under the output directory. It ignores itself in Git. */
  public static final String DIRECTORY = ".qml2cpp-cache";

  /**
   * One product and the state that it came from. Paths of inputs are under the source directory.
   *
   * @param inputs the fingerprint of each group of files and directories that it depends on
   * @param linked whether other files may add to it, so that it depends on them all
   */
  public record Entry(
      Product product,
      Map<String, String> inputs,
      List<Diagnostic> warnings,
      Ledger uses,
      boolean linked) {}

  private final Path directory;
  private final SealedFile file;

  /** Takes as its key the configuration, which affects every product. */
  public Cache(Path outputDirectory, Path sourceDirectory, String key) {
    this.directory = outputDirectory.resolve(DIRECTORY);
    this.file = new SealedFile(directory.resolve("cache"), key, sourceDirectory);
  }

  /** The entries by their sources. */
  public Map<String, Entry> read() {
    Map<String, Entry> entries = new HashMap<>();
    Decoder in = file.read().orElse(null);
    for (int i = in == null ? 0 : in.number(); in != null && i > 0; i--) {
      Product product = new Product(in.text(), readItems(in), readItems(in));
      entries.put(
          product.source(),
          new Entry(
              product,
              in.textsByText(),
              FindingsFormat.readFindings(in),
              FindingsFormat.readUses(in),
              in.flag()));
    }
    return entries;
  }

  private static List<Product.Entry> readItems(Decoder in) {
    return in.list(() -> new Product.Entry(in.text(), in.text(), in.text()));
  }

  /** Forgets everything, before the output changes, in case the run is then killed. */
  public void discard() throws IOException {
    file.delete();
  }

  public void write(Collection<Entry> entries) throws IOException {
    Encoder out = file.encoder().number(entries.size());
    for (Entry entry : entries) {
      out.text(entry.product().source());
      writeItems(entry.product().files(), out);
      writeItems(entry.product().userClasses(), out);
      out.textsByText(entry.inputs());
      FindingsFormat.write(entry.warnings(), out);
      FindingsFormat.write(entry.uses(), out);
      out.flag(entry.linked());
    }
    Disk.filesUnder(directory, true);
    if (!Files.exists(directory.resolve(".gitignore"))) {
      Disk.create(directory.resolve(".gitignore"), "*\n".getBytes(UTF_8));
    }
    file.write(out);
  }

  private static void writeItems(List<Product.Entry> items, Encoder out) {
    out.list(items, item -> out.text(item.path()).text(item.className()).text(item.fingerprint()));
  }
}
