package org.spinney.uima.convert;

import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.dependency.Dependency;
import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.dependency.ROOT;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.uima.cas.Type;
import org.apache.uima.jcas.JCas;
import org.jspecify.annotations.Nullable;

/**
 * Finds DKPro's subtype of {@code Dependency} for a label. The subtypes are named after Stanford's
 * labels.
 */
final class DependencyTypes {
  private static final String PACKAGE = Dependency.class.getPackageName() + ".";

  /** The labels of Universal Dependencies that Stanford's scheme has under other names. */
  private static final Map<String, String> RENAMED =
      Map.ofEntries(
          Map.entry("acl:relcl", "RCMOD"),
          Map.entry("aux", "AUX0"),
          Map.entry("aux:pass", "AUXPASS"),
          Map.entry("case", "PREP"),
          Map.entry("cc:preconj", "PRECONJ"),
          Map.entry("compound", "NN"),
          Map.entry("compound:prt", "PRT"),
          Map.entry("csubj:pass", "CSUBJPASS"),
          Map.entry("det:predet", "PREDET"),
          Map.entry("fixed", "MWE"),
          Map.entry("nmod:npmod", "NPADVMOD"),
          Map.entry("nmod:poss", "POSS"),
          Map.entry("nmod:tmod", "TMOD"),
          Map.entry("nsubj:pass", "NSUBJPASS"),
          Map.entry("obj", "DOBJ"),
          Map.entry("obl:agent", "AGENT"),
          Map.entry("obl:npmod", "NPADVMOD"),
          Map.entry("obl:tmod", "TMOD"));

  /** By label. Making a name for each arc costs a hundredth of a parse. */
  private static final Map<String, String> TYPE_NAMES = new ConcurrentHashMap<>();

  private DependencyTypes() {}

  /**
   * Returns the type of an arc that is no root. A label in capitals, such as a phrase's, has no
   * subtype.
   */
  static Type of(JCas jcas, @Nullable String label) {
    Type subtype =
        label == null || label.isEmpty() || !Character.isLowerCase(label.charAt(0))
            ? null
            : jcas.getTypeSystem()
                .getType(TYPE_NAMES.computeIfAbsent(label, own -> PACKAGE + subtypeName(own)));
    return subtype == null || subtype.getName().equals(ROOT._TypeName)
        ? jcas.getCasType(Dependency.class)
        : subtype;
  }

  private static String subtypeName(String label) {
    String renamed = RENAMED.get(label);
    int colon = label.indexOf(':');
    if (renamed != null) {
      return renamed;
    }
    return colon < 0 ? label.toUpperCase(Locale.ROOT) : subtypeName(label.substring(0, colon));
  }
}
