package org.qml2cpp.syntax;

import java.util.List;
import java.util.Optional;
import org.qml2cpp.diagnostic.Position;
import org.qml2cpp.diagnostic.SourceFile;
import org.qml2cpp.io.SourceReader;

/**
 * An edit that changes only comments, spaces, blank lines and {@link VisualLiterals}. The two
 * versions of the file have the same tokens, so a finding in one has its place in the other.
 */
public final class VisualEdit {
  /** A comment with this word may turn a warning off. */
  private static final String DIRECTIVE = "qml2cpp";

  private final SourceFile before;
  private final SourceFile after;
  private final List<QmlToken> oldTokens;
  private final List<QmlToken> newTokens;

  private VisualEdit(SourceFile before, SourceFile after) {
    this.before = before;
    this.after = after;
    oldTokens = Tokenizer.tokenize(before.text());
    newTokens = Tokenizer.tokenize(after.text());
  }

  /** Nothing if more has changed. The comments and literals of a declared type are in its C++. */
  public static Optional<VisualEdit> between(SourceFile before, Document after) {
    if (after.declaration() != null
        || SourceReader.firstUndecodable(before.text()) >= 0
        || SourceReader.firstUndecodable(after.source().text()) >= 0) {
      return Optional.empty();
    }
    try {
      VisualEdit edit = new VisualEdit(before, after.source());
      return edit.changesOnly(new VisualLiterals(after)) ? Optional.of(edit) : Optional.empty();
    } catch (SyntaxFailure brokenBefore) {
      return Optional.empty();
    }
  }

  private boolean changesOnly(VisualLiterals literals) {
    if (oldTokens.size() != newTokens.size()) {
      return false;
    }
    for (int i = 0; i < oldTokens.size(); i++) {
      QmlToken old = oldTokens.get(i);
      QmlToken now = newTokens.get(i);
      if (old.getType() != now.getType() || (i > 0 && old.afterLineBreak != now.afterLineBreak)) {
        return false;
      }
      String oldText = withCommentsBefore(before, oldTokens, i);
      String newText = withCommentsBefore(after, newTokens, i);
      if (oldText.equals(newText)) {
        continue;
      }
      boolean isAlike = old.getText().equals(now.getText()) || literals.mayReplace(now, old);
      if (!isAlike || oldText.contains(DIRECTIVE) || newText.contains(DIRECTIVE)) {
        return false;
      }
    }
    return true;
  }

  private static String withCommentsBefore(SourceFile file, List<QmlToken> tokens, int index) {
    int start = index == 0 ? 0 : tokens.get(index - 1).getStopIndex() + 1;
    return file.text().substring(start, tokens.get(index).getStopIndex() + 1);
  }

  /** Where a place of the old text is now; nothing if it was in a comment or a changed literal. */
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
