package org.spinney.format;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** Writes numbers the same way in every locale, and never with an exponent. */
public final class Decimals {
  private static final MathContext SIX_DIGITS = new MathContext(6);

  private Decimals() {}

  /** Writes a number with so many decimals, rounded as C and Python round it. */
  public static String fixed(double value, int decimals) {
    return Double.isFinite(value)
        ? new BigDecimal(value).setScale(decimals, RoundingMode.HALF_EVEN).toPlainString()
        : Double.toString(value);
  }

  /** Writes a number with up to six significant digits. */
  public static String significant(double value) {
    return Double.isFinite(value)
        ? new BigDecimal(value, SIX_DIGITS).stripTrailingZeros().toPlainString()
        : Double.toString(value);
  }

  /** Writes a share as a percentage with two decimals. */
  public static String percent(double share) {
    return fixed(100 * share, 2);
  }
}
