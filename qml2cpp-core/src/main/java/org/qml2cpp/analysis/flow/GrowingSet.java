package org.qml2cpp.analysis.flow;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A set to which values are only added. Each listener hears of each value once, whichever of the
 * two arrives first, so the order of statements does not matter.
 */
public class GrowingSet<V> {
  /** Up to this size, searching a list is cheaper than hashing. */
  private static final int SMALL = 8;

  // These two are not lambdas for the reason that Worklist.Delivery gives.
  private record OfKind<V, T extends V>(Class<T> kind, Consumer<T> listener)
      implements Consumer<V> {
    @Override
    public void accept(V value) {
      if (kind.isInstance(value)) {
        listener.accept(kind.cast(value));
      }
    }
  }

  private record Into<V>(GrowingSet<V> set) implements Consumer<V> {
    @Override
    public void accept(V value) {
      set.add(value);
    }
  }

  protected final Worklist worklist;

  // There are very many sets, and most have one value and one listener at most.
  private List<V> values = List.of();
  private @Nullable Set<V> index;
  private List<Consumer<V>> listeners = List.of();

  public GrowingSet(Worklist worklist) {
    this.worklist = worklist;
  }

  /** What the set takes in place of a value that it lacks; null for nothing. */
  protected @Nullable V admit(V value) {
    return value;
  }

  /** Gives a new set its first few values, without asking {@link #admit}. */
  protected final void startWith(List<V> first) {
    values = first.size() > 1 ? new ArrayList<>(first) : first;
  }

  public final void add(V offered) {
    V value = contains(offered) ? null : admit(offered);
    if (value == null || (!value.equals(offered) && contains(value))) {
      return;
    }
    values = with(values, value);
    if (index != null) {
      index.add(value);
    } else if (values.size() > SMALL) {
      index = new HashSet<>(values);
    }
    for (int i = 0; i < listeners.size(); i++) {
      worklist.deliver(value, listeners.get(i));
    }
  }

  public final boolean contains(V value) {
    return index != null ? index.contains(value) : values.contains(value);
  }

  public void on(Consumer<V> listener) {
    listeners = with(listeners, listener);
    for (int i = 0; i < values.size(); i++) {
      worklist.deliver(values.get(i), listener);
    }
  }

  /** Listens for the values of one class. */
  public final <T extends V> void on(Class<T> kind, Consumer<T> listener) {
    on(new OfKind<>(kind, listener));
  }

  /** Makes every value of another set one of this set too. */
  public final void include(GrowingSet<V> other) {
    other.on(new Into<>(this));
  }

  /** The values so far, in the order of arrival. They are complete once the worklist is empty. */
  public final List<V> values() {
    return values;
  }

  private static <T> List<T> with(List<T> list, T element) {
    if (list.isEmpty()) {
      return List.of(element);
    }
    List<T> longer = list.size() == 1 ? new ArrayList<>(list) : list;
    longer.add(element);
    return longer;
  }
}
