package org.qml2cpp.run;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.nio.file.Path;
import java.time.Instant;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.qml2cpp.io.Disk;
import org.qml2cpp.output.Fingerprint;
import org.qml2cpp.output.Manifest;

/**
 * How Maven came by a run's settings, so that CMake can tell when to ask it again, and how.
 *
 * @param reactor the pom that Maven was started on
 * @param options its profiles, properties and settings, as arguments
 * @param poms a hash of each file that the settings come from
 */
public record MavenRun(
    Path pom, Path reactor, Optional<Path> home, List<String> options, Map<Path, String> poms) {
  /**
   * Hashes some files that Maven has read since a time. One that was saved meanwhile gets no hash
   * that it can have.
   */
  public static Map<Path, String> hashesOf(Collection<Path> files, Instant since) {
    Map<Path, String> hashes = new TreeMap<>();
    for (Path file : files) {
      byte[] bytes = Disk.readIfPresent(file);
      long saved = file.toFile().lastModified();
      boolean isNewer = saved > since.toEpochMilli() && saved <= System.currentTimeMillis();
      hashes.put(
          file,
          bytes == null
              ? Fingerprint.ABSENT
              : isNewer ? Manifest.STALE : Fingerprint.forCMake(bytes));
    }
    return hashes;
  }

  /**
   * For a run without Maven: the project's pom if that has the plugin, since a change to it then
   * decides.
   */
  static Optional<MavenRun> impliedIn(Path directory) {
    Path pom = directory.resolve("pom.xml");
    return Optional.ofNullable(Disk.readIfPresent(pom))
        .filter(bytes -> new String(bytes, ISO_8859_1).contains("qml2cpp-maven-plugin"))
        .map(
            bytes ->
                new MavenRun(
                    pom,
                    pom,
                    Optional.empty(),
                    List.of(),
                    Map.of(pom, Fingerprint.forCMake(bytes))));
  }
}
