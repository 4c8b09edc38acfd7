/**
 * Readers of corpora whose documents have names and metadata: tables, JSON Lines, web pages, TEI
 * and vertical text. {@link org.spinney.format.records.Records} opens any of them.
 *
 * <pre>{@code
 * try (Records records = Records.open(TextInput.open(path, null), Format.CSV, "docs.csv", FieldNames.DEFAULT)) {
 *   for (CorpusRecord record; (record = records.next()) != null; ) { ... }
 * }
 * }</pre>
 */
@NullMarked
package org.spinney.format.records;

import org.jspecify.annotations.NullMarked;
