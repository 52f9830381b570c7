package org.qml2cpp.output;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.Set;
import java.util.TreeSet;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.qml2cpp.io.Disk;

/** Zips an output directory, with nothing in the zip that depends on when or where. */
public final class Archive {
  private static final LocalDateTime TIME = LocalDateTime.of(2000, 1, 1, 0, 0);

  private Archive() {}

  /** Writes the zip of the given generated files. */
  public static void write(Path zip, OutputDirectory directory, Set<String> paths)
      throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream out = new ZipOutputStream(bytes)) {
      for (String path : new TreeSet<>(paths)) {
        ZipEntry entry = new ZipEntry(path);
        entry.setTimeLocal(TIME);
        out.putNextEntry(entry);
        out.write(Files.readString(directory.resolve(path)).replace("\r\n", "\n").getBytes(UTF_8));
      }
    }
    Disk.replace(zip, bytes.toByteArray());
  }
}
