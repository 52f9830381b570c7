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
import org.qml2cpp.io.DiskView;
import org.qml2cpp.io.Fingerprint;
import org.qml2cpp.output.Manifest;

/**
 * How Maven came by a run's settings, so that CMake can tell when to ask it again, and how.
 *
 * @param reactor the pom that Maven was started on
 * @param options its profiles and properties, as arguments
 * @param settingsFile its settings.xml, which may be gone by the next build
 * @param poms a hash of each file that the settings come from
 * @param hasOtherExecutions whether the pom binds {@code generate} more than once
 * @param isOverridden whether the command line has generated since, perhaps with other settings
 *     than the pom's
 */
public record MavenRun(
    Path pom,
    Path reactor,
    Optional<Path> home,
    List<String> options,
    Optional<Path> settingsFile,
    Map<Path, String> poms,
    boolean hasOtherExecutions,
    boolean isOverridden) {
  MavenRun overridden() {
    return new MavenRun(pom, reactor, home, options, settingsFile, poms, hasOtherExecutions, true);
  }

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
  static Optional<MavenRun> impliedIn(Path directory, DiskView disk) {
    Path pom = directory.resolve("pom.xml");
    return Optional.ofNullable(
            disk.fingerprintOf(pom).equals(Fingerprint.ABSENT) ? null : Disk.readIfPresent(pom))
        .filter(bytes -> new String(bytes, ISO_8859_1).contains("qml2cpp-maven-plugin"))
        .map(
            bytes ->
                new MavenRun(
                    pom,
                    pom,
                    Optional.empty(),
                    List.of(),
                    Optional.empty(),
                    Map.of(pom, Fingerprint.forCMake(bytes)),
                    /* hasOtherExecutions= */ false,
                    /* isOverridden= */ false));
  }
}
