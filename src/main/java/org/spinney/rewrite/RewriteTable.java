package org.spinney.rewrite;

import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.spinney.learn.Hash;
import org.spinney.learn.Spelling;
import org.spinney.store.ModelInput;
import org.spinney.store.ModelOutput;
import org.spinney.store.Storable;

/** The rewrites that some strings are known to have, by hashed keys. A key may have several. */
public final class RewriteTable implements Storable {
  private final List<Rewrite> rules;

  /** Maps the hash of a key and a count n to the key's n-th rule. */
  private final Int2IntMap entries;

  private RewriteTable(List<Rewrite> rules, Int2IntMap entries) {
    this.rules = rules;
    this.entries = entries;
  }

  /** A string and what it becomes, under a key. */
  public record Entry(int key, String source, String target) {}

  /** Collects some entries. Those of one key stay in their order. */
  public static RewriteTable of(List<Entry> all) {
    Map<Rewrite, Integer> numbers = new LinkedHashMap<>();
    Int2IntMap entries = new Int2IntOpenHashMap();
    for (Entry entry : all) {
      if (entry.source().length() <= Rewriter.MAX_LENGTH) {
        int count = 0;
        while (entries.containsKey(Hash.of(entry.key(), count))) {
          count++;
        }
        Rewrite rule = Rewrite.between(entry.source(), entry.target());
        numbers.putIfAbsent(rule, numbers.size());
        entries.put(Hash.of(entry.key(), count), numbers.getOrDefault(rule, 0).intValue());
      }
    }
    return new RewriteTable(List.copyOf(numbers.keySet()), entries);
  }

  /**
   * Returns this table with another's entries in place of the first rule under each of their keys.
   */
  public RewriteTable overriddenBy(RewriteTable other) {
    Int2IntMap all = new Int2IntOpenHashMap(entries);
    other
        .entries
        .int2IntEntrySet()
        .forEach(entry -> all.put(entry.getIntKey(), rules.size() + entry.getIntValue()));
    return new RewriteTable(Stream.concat(rules.stream(), other.rules.stream()).toList(), all);
  }

  /** Returns what a string becomes under a key. */
  public List<String> get(int key, String source) {
    List<String> results = new ArrayList<>(1);
    for (int count = 0; entries.containsKey(Hash.of(key, count)); count++) {
      Rewrite rule = rules.get(entries.get(Hash.of(key, count)));
      if (rule.fits(Spelling.lowerCase(source), 0)) {
        results.add(rule.apply(source));
      }
    }
    return results;
  }

  public static RewriteTable read(ModelInput in) {
    return new RewriteTable(in.readAll(Rewrite::read), in.readIntMap());
  }

  @Override
  public void write(ModelOutput out) {
    out.writeAll(rules);
    out.writeIntMap(entries);
  }
}
