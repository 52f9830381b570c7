package org.qml2cpp.output;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.qml2cpp.cpp.GeneratedFile;
import org.qml2cpp.io.Disk;
import org.qml2cpp.io.Fingerprint;
import org.qml2cpp.io.PortablePaths;

/** Zips an output directory, with nothing in the zip that depends on when or where. */
public final class Archive {
  private static final LocalDateTime TIME = LocalDateTime.of(2000, 1, 1, 0, 0);

  /** Tells CMake that the QML is not there, and by its content one version from another. */
  private static final String MARKER = "qml2cppPackage.cmake";

  private Archive() {}

  /** Writes the zip of the given generated files. */
  public static void write(Path zip, OutputDirectory directory, Set<String> paths)
      throws IOException {
    Map<String, byte[]> files = new TreeMap<>();
    StringBuilder hashes = new StringBuilder();
    for (String path : new TreeSet<>(paths)) {
      byte[] content = Disk.withLf(PortablePaths.read(directory.resolve(path)));
      files.put(path, content);
      hashes.append(Fingerprint.forCMake(content));
    }
    String version =
        "# This directory comes from a zip, and is not regenerated. Its content: "
            + Fingerprint.forCMake(hashes.toString())
            + "\n";
    files.put(MARKER, GeneratedFile.of(MARKER, version, "").text().getBytes(UTF_8));
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream out = new ZipOutputStream(bytes)) {
      for (Map.Entry<String, byte[]> file : files.entrySet()) {
        ZipEntry entry = new ZipEntry(file.getKey());
        entry.setTimeLocal(TIME);
        out.putNextEntry(entry);
        out.write(file.getValue());
      }
    }
    Disk.replace(zip, bytes.toByteArray());
  }
}
