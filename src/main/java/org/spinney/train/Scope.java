package org.spinney.train;

import java.io.IOException;
import java.util.List;
import org.spinney.assembly.Definition;
import org.spinney.ensemble.Mixture;
import org.spinney.neural.NetworkOptions;
import org.spinney.options.UsageException;
import org.spinney.store.ModelKind;

/**
 * What depends on whether a language is trained alone or among others.
 *
 * @param lean whether the models are kept small, so that many languages fit in one jar. A network
 *     then gets no linear members unless they are asked for, and without those it gets no word
 *     clusters and a small tagger
 */
record Scope(NetworkSource networks, Kind kind, boolean lean) {
  static final Scope ALONE = new Scope(NetworkSource.ALONE, Kind.ALONE, false);

  /** The variant of a network that is a student. */
  private static final String COMPACT = "compact";

  enum Kind {
    ALONE,
    AFTER_BASE,
    AMONG_OTHERS
  }

  /** For a run that goes on from a base. It is lean unless the base has linear parsers. */
  static Scope after(Base base) throws IOException {
    boolean networkAlone =
        Definition.available(base.models()).equals(List.of("neural"))
            && base.find(Mixture.KIND, ModelKind.DEFAULT_VARIANT).isEmpty();
    return new Scope(
        NetworkSource.after(base), Kind.AFTER_BASE, !base.sameLanguage() || networkAlone);
  }

  /** Returns the options of a variant of the network, unless the user sets others. */
  NetworkOptions defaults(String variant) {
    boolean student = variant.equals(COMPACT);
    if (student && kind == Kind.AMONG_OTHERS) {
      throw new UsageException("the compact network is trained for one language at a time");
    }
    return switch (kind) {
      case ALONE -> student ? NetworkOptions.STUDENT : NetworkOptions.DEFAULT;
      case AFTER_BASE -> NetworkOptions.ADAPTING;
      case AMONG_OTHERS -> NetworkOptions.MULTILINGUAL;
    };
  }
}
