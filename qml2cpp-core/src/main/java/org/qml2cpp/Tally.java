package org.qml2cpp;

import java.util.ArrayList;
import org.qml2cpp.diagnostic.Diagnostics;
import java.util.List;
import java.nio.file.Path;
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
