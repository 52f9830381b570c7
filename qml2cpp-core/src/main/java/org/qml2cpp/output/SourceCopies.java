package org.qml2cpp.output;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.qml2cpp.io.Disk;

/**
 * The QML as the last run read it, so that the next one can see what an edit has changed. It needs
 * no seal: a copy counts only if the {@link Cache} has its fingerprint.
 */
public final class SourceCopies {
  private final Path file;

  public SourceCopies(Path outputDirectory) {
    file = outputDirectory.resolve(Cache.DIRECTORY).resolve("sources");
  }

  /** The bytes of each file by its path; none if the copies are missing or damaged. */
  public Map<String, byte[]> read() {
    ByteBuffer in =
        ByteBuffer.wrap(Objects.requireNonNullElse(Disk.readIfPresent(file), new byte[0]));
    Map<String, byte[]> copies = new TreeMap<>();
    try {
      while (in.hasRemaining()) {
        copies.put(new String(next(in), UTF_8), next(in));
      }
    } catch (BufferUnderflowException damaged) {
      copies.clear();
    }
    return copies;
  }

  private static byte[] next(ByteBuffer in) {
    int length = in.getInt();
    if (length < 0 || length > in.remaining()) {
      throw new BufferUnderflowException();
    }
    byte[] bytes = new byte[length];
    in.get(bytes);
    return bytes;
  }

  public void write(Map<String, byte[]> copies) throws IOException {
    List<byte[]> parts = new ArrayList<>();
    int size = 0;
    for (Map.Entry<String, byte[]> copy : copies.entrySet()) {
      for (byte[] part : List.of(copy.getKey().getBytes(UTF_8), copy.getValue())) {
        parts.add(part);
        size += Integer.BYTES + part.length;
      }
    }
    ByteBuffer out = ByteBuffer.allocate(size);
    for (byte[] part : parts) {
      out.putInt(part.length).put(part);
    }
    Disk.replace(file, out.array());
  }
}
