package org.qml2cpp.output;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.qml2cpp.diagnostic.Code;
import org.qml2cpp.diagnostic.Diagnostic;
import org.qml2cpp.diagnostic.Evidence;
import org.qml2cpp.diagnostic.Ledger;
import org.qml2cpp.diagnostic.Severity;
import org.qml2cpp.diagnostic.Verdict;
import org.qml2cpp.io.Disk;
import org.qml2cpp.io.PortablePaths;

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

  private final Path file;
  private final Path sourceDirectory;
  private final String key;

  /** Takes as its key all that affects every product: the generator and its configuration. */
  public Cache(Path outputDirectory, Path sourceDirectory, String key) {
    this.file = outputDirectory.resolve(DIRECTORY).resolve("cache");
    this.sourceDirectory = sourceDirectory;
    this.key = key;
  }

  /** The entries by their sources. */
  public Map<String, Entry> read() {
    byte[] bytes = Disk.readIfPresent(file);
    Map<String, Entry> entries = new HashMap<>();
    try (DataInputStream in =
        new DataInputStream(new ByteArrayInputStream(bytes == null ? new byte[0] : bytes))) {
      String seal = in.readUTF();
      byte[] body = in.readAllBytes();
      if (seal.equals(sealOf(body))) {
        Reader reader = new Reader(ByteBuffer.wrap(body));
        for (int i = reader.count(); i > 0; i--) {
          Entry entry = reader.entry();
          entries.put(entry.product().source(), entry);
        }
      }
    } catch (IOException damaged) {
      entries.clear();
    }
    return entries;
  }

  /** Forgets everything, before the output changes, in case the run is then killed. */
  public void discard() throws IOException {
    Files.deleteIfExists(file);
  }

  public void write(Collection<Entry> entries) throws IOException {
    Writer writer = new Writer();
    writer.out.writeInt(entries.size());
    for (Entry entry : entries) {
      writer.entry(entry);
    }
    byte[] body = writer.bytes.toByteArray();
    Writer sealed = new Writer();
    sealed.out.writeUTF(sealOf(body));
    sealed.out.write(body);
    Disk.filesUnder(requireNonNull(file.getParent()), true);
    if (!Files.exists(file.resolveSibling(".gitignore"))) {
      Disk.create(file.resolveSibling(".gitignore"), "*\n".getBytes(UTF_8));
    }
    Disk.replace(file, sealed.bytes.toByteArray());
  }

  private String sealOf(byte[] body) {
    return Fingerprint.of(key) + " " + Fingerprint.of(body);
  }

  /** Writes each string once, and afterwards its number: most inputs are shared by many files. */
  private final class Writer {
    final ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    final DataOutputStream out = new DataOutputStream(bytes);
    private final Map<Path, String> relatives = new HashMap<>();
    private final Map<String, Integer> numbers = new HashMap<>();

    void entry(Entry entry) throws IOException {
      strings(entry.product().source());
      for (List<Product.Entry> list :
          List.of(entry.product().files(), entry.product().userClasses())) {
        out.writeInt(list.size());
        for (Product.Entry item : list) {
          strings(item.path(), item.className(), item.fingerprint());
        }
      }
      out.writeInt(entry.inputs().size());
      for (Map.Entry<String, String> input : entry.inputs().entrySet()) {
        strings(input.getKey(), input.getValue());
      }
      out.writeInt(entry.warnings().size());
      for (Diagnostic warning : entry.warnings()) {
        strings(
            warning.code().name(),
            relative(warning.file()),
            Integer.toString(warning.line()),
            Integer.toString(warning.column()),
            warning.message(),
            warning.excerpt(),
            warning.fix(),
            Objects.requireNonNullElse(warning.subject(), ""),
            warning.severity().name());
        out.writeInt(warning.evidence().size());
        for (Evidence place : warning.evidence()) {
          strings(
              relative(place.file()),
              Integer.toString(place.line()),
              Integer.toString(place.column()),
              place.text());
        }
      }
      ledger(entry.uses());
      out.writeInt(entry.linked() ? 1 : 0);
    }

    private void ledger(Ledger uses) throws IOException {
      out.writeInt(uses.verdicts().size());
      for (Map.Entry<Ledger.Place, Verdict> use : uses.verdicts().entrySet()) {
        strings(relative(use.getKey().file()));
        out.writeInt(use.getKey().line());
        out.writeInt(use.getKey().column());
        strings(use.getValue().name());
      }
      out.writeInt(uses.covered.size());
      for (Path covered : uses.covered) {
        strings(relative(covered));
      }
    }

    private String relative(Path path) {
      return relatives.computeIfAbsent(path, key -> PortablePaths.relative(sourceDirectory, path));
    }

    private void strings(String... texts) throws IOException {
      for (String text : texts) {
        Integer known = numbers.putIfAbsent(text, numbers.size());
        if (known != null) {
          out.writeInt(-known - 1);
        } else {
          byte[] encoded = text.getBytes(UTF_8);
          out.writeInt(encoded.length);
          out.write(encoded);
        }
      }
    }
  }

  private final class Reader {
    private final ByteBuffer in;
    private final Map<String, Path> paths = new HashMap<>();
    private final List<String> known = new ArrayList<>();

    Reader(ByteBuffer in) {
      this.in = in;
    }

    Entry entry() {
      Product product = new Product(string(), items(), items());
      Map<String, String> inputs = new LinkedHashMap<>();
      for (int i = count(); i > 0; i--) {
        inputs.put(string(), string());
      }
      List<Diagnostic> warnings = new ArrayList<>();
      for (int i = count(); i > 0; i--) {
        Diagnostic warning =
            new Diagnostic(
                Code.valueOf(string()),
                path(),
                Integer.parseInt(string()),
                Integer.parseInt(string()),
                string(),
                string(),
                string());
        String subject = string();
        Severity severity = Severity.valueOf(string());
        List<Evidence> evidence = new ArrayList<>();
        for (int j = count(); j > 0; j--) {
          evidence.add(
              new Evidence(
                  path(), Integer.parseInt(string()), Integer.parseInt(string()), string()));
        }
        warnings.add(
            (subject.isEmpty() ? warning : warning.about(subject)).as(severity).because(evidence));
      }
      return new Entry(product, inputs, warnings, ledger(), count() == 1);
    }

    private Ledger ledger() {
      Ledger uses = new Ledger();
      for (int i = count(); i > 0; i--) {
        uses.add(new Ledger.Place(path(), count(), count()), Verdict.valueOf(string()));
      }
      for (int i = count(); i > 0; i--) {
        uses.covered.add(path());
      }
      return uses;
    }

    private Path path() {
      return paths.computeIfAbsent(
          string(), relative -> PortablePaths.resolve(sourceDirectory, relative));
    }

    int count() {
      return in.getInt();
    }

    private List<Product.Entry> items() {
      List<Product.Entry> items = new ArrayList<>();
      for (int i = count(); i > 0; i--) {
        items.add(new Product.Entry(string(), string(), string()));
      }
      return items;
    }

    private String string() {
      int length = count();
      if (length < 0) {
        return known.get(-length - 1);
      }
      byte[] encoded = new byte[length];
      in.get(encoded);
      known.add(new String(encoded, UTF_8));
      return known.get(known.size() - 1);
    }
  }
}
