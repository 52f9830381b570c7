package org.qml2cpp.headers;

import java.util.List;
import java.util.function.Function;

/** Runs a function over some things, perhaps in parallel. */
public interface Mapper {
  <T, R> List<R> map(List<T> things, Function<T, R> function);
}
