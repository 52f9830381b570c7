package org.qml2cpp;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.qml2cpp.diagnostic.Diagnostics;

/** What a run has done so far, from which its {@link Result} is made. */
final class Tally {
  final Diagnostics diagnostics = new Diagnostics();
  final List<Path> written = new ArrayList<>();
  final List<Path> removed = new ArrayList<>();
  int documents;
  int unchanged;
  String json = "";

  /** Why there was nothing to do, if so. */
  String notice = "";
}
