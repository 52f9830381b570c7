package org.qml2cpp.project;

import static java.util.Objects.requireNonNullElse;

import java.io.StringReader;
import java.util.Set;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.qml2cpp.diagnostic.SourceFile;
import org.qml2cpp.io.PortablePaths;
import org.qml2cpp.io.SourceReader;

/** Reads a resource collection file. */
final class QrcFile {
  private QrcFile() {}

  static void read(String name, FileTree tree, Build build) {
    SourceFile source = build.textOf(name, tree).orElse(null);
    if (source == null || source.text().isBlank()) {
      return;
    }
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    // Only the elements matter. The JDK's parser prints to the console about a damaged DOCTYPE.
    String text =
        source
            .text()
            .substring(Math.max(0, source.text().indexOf("<RCC")))
            .replace("<!DOCTYPE", "<");
    String prefix = "";
    try {
      XMLStreamReader xml =
          factory.createXMLStreamReader(
              new StringReader(text.replace(SourceReader.UNDECODABLE, '?')));
      while (xml.hasNext()) {
        String element = xml.next() == XMLStreamConstants.START_ELEMENT ? xml.getLocalName() : "";
        if (element.equals("qresource")) {
          prefix = requireNonNullElse(xml.getAttributeValue(null, "prefix"), "");
        } else if (element.equals("file")) {
          String alias = xml.getAttributeValue(null, "alias");
          String file = xml.getElementText().strip();
          add(
              prefix,
              requireNonNullElse(alias, file),
              FileTree.resolve(PortablePaths.directoryOf(name), file),
              tree,
              build);
        }
      }
    } catch (XMLStreamException malformed) {
      build.skip(source.at(0));
    }
  }

  /** A directory stands for all that is in it. */
  static void add(String prefix, String alias, String file, FileTree tree, Build build) {
    if (!tree.isFile(file) && !tree.isDirectory(file)) {
      build.resources.addUnseen(prefix, alias);
    }
    build.resources.isWhole &= Unknown.isAbsentFrom(file) && !build.budget.isSpent();
    for (String each :
        tree.isFile(file) || build.budget.isSpent() ? Set.of(file) : tree.below(file)) {
      build.budget.spend(1);
      tree.pathOf(each)
          .ifPresent(
              path -> build.resources.add(prefix, alias + each.substring(file.length()), path));
    }
  }
}
