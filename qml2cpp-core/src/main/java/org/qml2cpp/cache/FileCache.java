package org.qml2cpp.cache;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * What was made of each input file, for as long as the file's content stays the same. Any thread
 * may use it.
 */
public final class FileCache {
  /** What can be kept of a file. */
  public enum Part {
    /** The bytes of a QML file, so that the next run can see what an edit has changed. */
    COPY,
    /** The syntax tree of a QML file. */
    DOCUMENT,
    /** The syntax tree of a JavaScript file. */
    SCRIPT,
    /** Which names mean Qt's own types in a QML file, by the last check of the whole project. */
    TYPES_OF_QT,
    /** The hash that the manifest has. */
    MD5,
    /** The includes and the words of a C++ file. */
    OUTLINE,
    /** What the build files under a directory say. */
    BUILD
  }

  /** A part that was read, or one of this run, which is encoded only if it is to be saved. */
  private static final class Slot {
    final Part part;
    final String file;
    final String fingerprint;
    private @Nullable Decoder value;
    private @Nullable Consumer<Encoder> writer;

    Slot(Part part, String file, String fingerprint) {
      this.part = part;
      this.file = file;
      this.fingerprint = fingerprint;
    }

    synchronized Decoder value(SealedFile store) {
      if (value == null) {
        Encoder out = store.encoder();
        requireNonNull(writer).accept(out);
        value = out.decoder();
        writer = null;
      }
      return value.anew();
    }
  }

  private static final List<Part> PARTS = List.of(Part.values());

  private final @Nullable SealedFile store;
  private final Map<String, Slot> slots = new ConcurrentHashMap<>();
  private volatile boolean isChanged;

  /** A cache that has nothing and keeps nothing. */
  public FileCache() {
    this.store = null;
  }

  /** An empty cache that can be saved. */
  public FileCache(SealedFile store) {
    this.store = store;
  }

  /** Adds what was last saved. */
  public FileCache load() {
    Decoder in = store == null ? null : store.read().orElse(null);
    if (in != null) {
      for (int i = in.number(); i > 0; i--) {
        Slot slot = new Slot(in.constant(PARTS), in.text(), in.text());
        slot.value = in.part();
        slots.put(keyOf(slot.part, slot.file), slot);
      }
    }
    return this;
  }

  private static String keyOf(Part part, String file) {
    return part.name() + file;
  }

  /** The part, if it was made of content with this fingerprint. */
  public Optional<Decoder> find(Part part, Path file, String fingerprint) {
    Slot slot = slots.get(keyOf(part, file.toString()));
    return store != null && slot != null && slot.fingerprint.equals(fingerprint)
        ? Optional.of(slot.value(store))
        : Optional.empty();
  }

  public boolean has(Part part, Path file, String fingerprint) {
    return fingerprint.equals(fingerprintOf(part, file).orElse(null));
  }

  /** The fingerprint of the content that a part was last made of. */
  public Optional<String> fingerprintOf(Part part, Path file) {
    Slot slot = slots.get(keyOf(part, file.toString()));
    return slot == null ? Optional.empty() : Optional.of(slot.fingerprint);
  }

  /** Takes a writer that any thread may call later. */
  public void put(Part part, Path file, String fingerprint, Consumer<Encoder> writer) {
    if (store != null) {
      Slot slot = new Slot(part, file.toString(), fingerprint);
      slot.writer = writer;
      slots.put(keyOf(part, slot.file), slot);
      isChanged = true;
    }
  }

  /** Deletes what was saved, in case the run is killed before it has saved again. */
  public void discard() throws IOException {
    if (store != null) {
      store.delete();
      isChanged = true;
    }
  }

  public void remove(Part part) {
    isChanged |= slots.values().removeIf(slot -> slot.part == part);
  }

  /** Forgets the files that a project no longer has. */
  public void keepOnly(Collection<Path> files) {
    Set<String> names = new HashSet<>();
    files.forEach(file -> names.add(file.toString()));
    isChanged |=
        slots.values().removeIf(slot -> slot.part != Part.BUILD && !names.contains(slot.file));
  }

  /**
   * Does most of the work of saving, and returns the number of bytes. An idle thread may call it.
   */
  public int encode() {
    int size = 0;
    if (store != null) {
      for (Slot slot : slots.values()) {
        size += slot.value(store).length() + 2 * slot.file.length() + slot.fingerprint.length();
      }
    }
    return size;
  }

  public void save() throws IOException {
    if (store == null || !isChanged) {
      return;
    }
    Encoder out = store.encoder(encode());
    out.list(
        List.copyOf(slots.values()),
        slot ->
            out.constant(slot.part).text(slot.file).text(slot.fingerprint).part(slot.value(store)));
    store.write(out);
  }
}
