package org.spinney.pipeline;

import java.io.Closeable;
import java.io.IOException;
import java.util.Iterator;
import java.util.function.Consumer;
import org.apache.uima.UIMAException;
import org.apache.uima.cas.CAS;
import org.apache.uima.cas.impl.CASImpl;
import org.apache.uima.collection.CollectionException;
import org.apache.uima.collection.CollectionReader;
import org.spinney.format.FormatException;
import org.spinney.uima.io.CorpusReader;
import org.spinney.uima.io.Metadata;

/** A CPE's reader, which fills the views that its sofa mappings name. */
public final class CpeReader implements Closeable {
  private final CollectionReader reader;
  private boolean started;

  CpeReader(CollectionReader reader) {
    this.reader = reader;
  }

  /** Returns the number of documents, or -1 if the reader does not say. */
  public long total() {
    org.apache.uima.util.Progress[] known = reader.getProgress();
    boolean countsDocuments =
        known != null && known.length > 0 && !CorpusReader.FILES.equals(known[0].getUnit());
    return countsDocuments && known[0].getTotal() > 0 ? known[0].getTotal() : -1;
  }

  /** Sets who hears of each record that Spinney's own reader passes over. */
  public void onBrokenRecord(Consumer<FormatException> listener) {
    if (reader instanceof CorpusReader ours) {
      ours.onBrokenRecord(listener);
    }
  }

  public boolean hasNext() throws IOException, CollectionException {
    return reader.hasNext();
  }

  /** Puts the next document in an empty CAS. */
  public void read(CAS cas) throws IOException, UIMAException {
    if (!started) {
      reader.typeSystemInit(cas.getTypeSystem());
      started = true;
    }
    cas.setCurrentComponentInfo(reader.getUimaContextAdmin().getComponentInfo());
    try {
      reader.getNext(startingView(cas));
    } finally {
      cas.setCurrentComponentInfo(null);
    }
  }

  private CAS startingView(CAS cas) {
    if (reader.getProcessingResourceMetaData().isSofaAware()) {
      return ((CASImpl) cas).getBaseCAS();
    }
    return viewName().equals(CAS.NAME_DEFAULT_SOFA) ? cas : cas.createView(CAS.NAME_DEFAULT_SOFA);
  }

  private String viewName() {
    return reader.getUimaContextAdmin().getComponentInfo().mapToSofaID(CAS.NAME_DEFAULT_SOFA);
  }

  /** Returns what messages call the document that was read into a CAS. */
  public String name(CAS cas, long number) {
    Iterator<CAS> views = cas.getViewIterator(viewName());
    return Metadata.name(views.hasNext() ? views.next() : cas, number);
  }

  @Override
  public void close() throws IOException {
    reader.close();
  }
}
