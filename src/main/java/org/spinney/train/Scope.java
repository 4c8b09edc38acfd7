package org.spinney.train;

import java.io.IOException;
import java.util.List;
import org.spinney.assembly.Definition;
import org.spinney.ensemble.Mixture;
import org.spinney.neural.NetworkOptions;
import org.spinney.store.ModelKind;

/**
 * What depends on whether a language is trained alone or among others.
 *
 * @param defaults the options of a network, unless the user sets others
 * @param lean whether the models are kept small, so that many languages fit in one jar. A network
 *     then gets no linear members unless they are asked for, and without those it gets no word
 *     clusters and a small tagger
 */
record Scope(NetworkSource networks, NetworkOptions defaults, boolean lean) {
  static final Scope ALONE = new Scope(NetworkSource.ALONE, NetworkOptions.DEFAULT, false);

  /** For a run that goes on from a base. It is lean unless the base has linear parsers. */
  static Scope after(Base base) throws IOException {
    boolean networkAlone =
        Definition.available(base.models()).equals(List.of("neural"))
            && base.find(Mixture.KIND, ModelKind.DEFAULT_VARIANT).isEmpty();
    return new Scope(
        NetworkSource.after(base), NetworkOptions.ADAPTING, !base.sameLanguage() || networkAlone);
  }
}
