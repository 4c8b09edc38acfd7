package org.spinney.format;

import java.util.List;
import org.spinney.syntax.ConstituentTree;
import org.spinney.syntax.Proposition;

/**
 * A Penn tree as it is written, with its propositions. Their positions count empty elements.
 *
 * @param line where the tree starts in its file
 */
public record PropBankTree(ConstituentTree tree, List<Proposition> propositions, long line) {}
