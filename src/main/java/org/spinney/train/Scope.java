package org.spinney.train;

import org.spinney.neural.NetworkOptions;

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
}
