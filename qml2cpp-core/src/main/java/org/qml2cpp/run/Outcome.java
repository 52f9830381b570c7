package org.qml2cpp.run;

import java.util.List;
import org.qml2cpp.cache.Decoder;
import org.qml2cpp.cache.Encoder;
import org.qml2cpp.cache.FindingsFormat;
import org.qml2cpp.diagnostic.Diagnostic;
import org.qml2cpp.diagnostic.Gaps;
import org.qml2cpp.diagnostic.Ledger;

/**
 * What a run found, before levels and a baseline are applied.
 *
 * @param outputs the number of generated files
 */
record Outcome(int documents, int outputs, List<Diagnostic> findings, Ledger uses, Gaps gaps) {
  void write(Encoder out) {
    out.number(documents).number(outputs);
    FindingsFormat.write(findings, out);
    FindingsFormat.write(uses, out);
    FindingsFormat.write(gaps, out);
  }

  static Outcome read(Decoder in) {
    return new Outcome(
        in.number(),
        in.number(),
        FindingsFormat.readFindings(in),
        FindingsFormat.readUses(in),
        FindingsFormat.readGaps(in));
  }
}
