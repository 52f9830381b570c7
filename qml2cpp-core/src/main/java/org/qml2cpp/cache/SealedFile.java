package org.qml2cpp.cache;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import java.util.UUID;
import org.qml2cpp.io.Disk;
import org.qml2cpp.io.Fingerprint;

/**
 * A file of a cache. Its first line seals it: another build of the generator, another key or any
 * damage makes it count as absent.
 */
public final class SealedFile {
  /** Differs between any two builds of the generator, snapshots included. */
  private static final String GENERATOR = generator();

  private final Path file;
  private final String key;
  private final Path base;

  /** Takes all else that the content depends on, and the directory from which it names paths. */
  public SealedFile(Path file, String key, Path base) {
    this.file = file;
    this.key = Fingerprint.of(GENERATOR + " " + key);
    this.base = base;
  }

  private static String generator() {
    try {
      Path code =
          Path.of(SealedFile.class.getProtectionDomain().getCodeSource().getLocation().toURI());
      return Files.size(code) + " " + Files.getLastModifiedTime(code).toMillis();
    } catch (IOException | URISyntaxException | RuntimeException unknown) {
      return UUID.randomUUID().toString(); // and so nothing is ever taken from another process
    }
  }

  public Optional<Decoder> read() {
    byte[] bytes = Disk.readIfPresent(file);
    if (bytes == null) {
      return Optional.empty();
    }
    int start = 0;
    while (start < bytes.length && bytes[start++] != '\n') {}
    byte[] seal = sealOf(Fingerprint.of(bytes, start, bytes.length - start));
    return Arrays.equals(seal, 0, seal.length, bytes, 0, start)
        ? Optional.of(new Decoder(bytes, start, bytes.length, base))
        : Optional.empty();
  }

  /** An empty encoder for its content, or for a part of that. */
  public Encoder encoder() {
    return new Encoder(base);
  }

  Encoder encoder(int capacity) {
    return new Encoder(base, capacity);
  }

  public void write(Encoder content) throws IOException {
    Disk.replace(file, content.after(sealOf(content.fingerprint())));
  }

  public void delete() throws IOException {
    Files.deleteIfExists(file);
  }

  private byte[] sealOf(String fingerprint) {
    return (key + " " + fingerprint + "\n").getBytes(UTF_8);
  }
}
