/**
 * The {@code spinney} command. It assembles the engines that a descriptor names and runs them, and
 * holds no parsing logic of its own.
 *
 * <pre>
 * spinney parse notes.txt --k 5
 * spinney train --train my-train.conllu --dev my-dev.conllu -o my-model
 * </pre>
 */
@NullMarked
package org.spinney.cli;

import org.jspecify.annotations.NullMarked;
