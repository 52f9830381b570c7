package org.qml2cpp.syntax;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.qml2cpp.diagnostic.Diagnostics;
import org.qml2cpp.diagnostic.Position;
import org.qml2cpp.diagnostic.SourceFile;
import org.qml2cpp.io.SourceReader;

/**
 * An edit that changes only comments, spaces, blank lines, {@link VisualLiterals} and {@link
 * VisualParts}. Apart from those parts the two versions of the file have the same tokens, so a
 * finding in one has its place in the other.
 */
public final class VisualEdit {
  /** A comment with this word may turn a warning off. */
  private static final String DIRECTIVE = "qml2cpp";

  private final SourceFile before;
  private final SourceFile after;
  private final List<QmlToken> oldTokens;
  private final List<QmlToken> newTokens;

  private VisualEdit(
      SourceFile before, SourceFile after, List<QmlToken> oldTokens, List<QmlToken> newTokens) {
    this.before = before;
    this.after = after;
    this.oldTokens = oldTokens;
    this.newTokens = newTokens;
  }

  /**
   * Nothing if more has changed. The comments and literals of a declared type are in its C++.
   *
   * @param typesOfQt gives those of {@link VisualParts#typeNames} that mean Qt's types in the file.
   *     Most edits do not need it.
   */
  public static Optional<VisualEdit> between(
      SourceFile before, Document after, Supplier<Set<String>> typesOfQt) {
    if (after.declaration() != null
        || SourceReader.firstUndecodable(before.text()) >= 0
        || SourceReader.firstUndecodable(after.source().text()) >= 0) {
      return Optional.empty();
    }
    try {
      VisualEdit edit =
          new VisualEdit(
              before,
              after.source(),
              Tokenizer.tokenize(before.text()),
              Tokenizer.tokenize(after.source().text()));
      VisualLiterals literals = new VisualLiterals(after);
      return edit.changesOnly(literals)
          ? Optional.of(edit)
          : edit.apartFromVisualParts(after, literals, typesOfQt);
    } catch (SyntaxFailure brokenBefore) {
      return Optional.empty();
    }
  }

  private Optional<VisualEdit> apartFromVisualParts(
      Document now, VisualLiterals literals, Supplier<Set<String>> typesOfQt) {
    Document old = DocumentParser.parse(before, new Diagnostics()).orElse(null);
    // The first try resolves no name, and tells most other edits apart.
    if (old == null || !without(old, now, VisualParts.typeNames()).changesOnly(literals)) {
      return Optional.empty();
    }
    return Optional.of(without(old, now, typesOfQt.get()))
        .filter(rest -> rest.changesOnly(literals));
  }

  private VisualEdit without(Document old, Document now, Set<String> typesOfQt) {
    return new VisualEdit(
        before,
        after,
        without(oldTokens, VisualParts.in(old, oldTokens, typesOfQt)),
        without(newTokens, VisualParts.in(now, newTokens, typesOfQt)));
  }

  private static List<QmlToken> without(List<QmlToken> tokens, BitSet indexes) {
    List<QmlToken> rest = new ArrayList<>();
    for (int i = indexes.nextClearBit(0); i < tokens.size(); i = indexes.nextClearBit(i + 1)) {
      int next = indexes.nextClearBit(i + 1);
      // A semicolon before a closing brace may have parted the last member from a visual one.
      if (!tokens.get(i).getText().equals(";")
          || tokens.get(next).getType() != QmlLexer.BRACE_CLOSE) {
        rest.add(tokens.get(i));
      }
    }
    return rest;
  }

  private boolean changesOnly(VisualLiterals literals) {
    if (oldTokens.size() != newTokens.size()) {
      return false;
    }
    for (int i = 0; i < oldTokens.size(); i++) {
      QmlToken old = oldTokens.get(i);
      QmlToken now = newTokens.get(i);
      String oldGap = textBefore(before, oldTokens, i);
      String newGap = textBefore(after, newTokens, i);
      boolean isSame = old.getText().equals(now.getText());
      if (old.getType() != now.getType()) {
        return false;
      } else if (isSame && oldGap.equals(newGap)) {
        continue;
      }
      boolean isAlike =
          (isSame || literals.mayReplace(now, old))
              && (i == 0 || hasLineBreak(oldGap) == hasLineBreak(newGap));
      if (!isAlike || (oldGap + old.getText() + newGap + now.getText()).contains(DIRECTIVE)) {
        return false;
      }
    }
    return true;
  }

  /** All that stands between a token and the one before it. */
  private static String textBefore(SourceFile file, List<QmlToken> tokens, int index) {
    int start = index == 0 ? 0 : tokens.get(index - 1).getStopIndex() + 1;
    return file.text().substring(start, tokens.get(index).getStartIndex());
  }

  private static boolean hasLineBreak(String text) {
    return text.indexOf('\n') >= 0 || text.indexOf('\u2028') >= 0 || text.indexOf('\u2029') >= 0;
  }

  /** Where a place of the old text is now; nothing if it was in what may have changed. */
  public Optional<Position> move(int line, int column) {
    return before.at(line, column).flatMap(place -> move(place.offset()));
  }

  private Optional<Position> move(int offset) {
    int low = 0;
    int high = oldTokens.size() - 1;
    while (low < high) { // finds the first token that does not end before the offset
      int middle = (low + high) >>> 1;
      if (oldTokens.get(middle).getStopIndex() < offset) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    QmlToken old = oldTokens.get(low);
    QmlToken now = newTokens.get(low);
    return offset >= old.getStartIndex() && old.getText().equals(now.getText())
        ? Optional.of(after.at(offset - old.getStartIndex() + now.getStartIndex()))
        : Optional.empty();
  }
}
