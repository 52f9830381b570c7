package org.qml2cpp.run;

import java.util.function.Consumer;
import java.util.function.LongSupplier;

/** Shows a line if a run has been silent for a while. */
final class Progress implements Consumer<String> {
  private static final long SILENCE_NANOS = 2_000_000_000L;

  private final Consumer<String> console;
  private final LongSupplier clock;
  private long last;

  Progress(Consumer<String> console) {
    this(console, System::nanoTime);
  }

  Progress(Consumer<String> console, LongSupplier clock) {
    this.console = console;
    this.clock = clock;
    this.last = clock.getAsLong();
  }

  @Override
  public synchronized void accept(String line) {
    if (clock.getAsLong() - last > SILENCE_NANOS) {
      last = clock.getAsLong();
      console.accept(line);
    }
  }
}
