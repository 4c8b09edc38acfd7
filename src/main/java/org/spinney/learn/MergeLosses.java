package org.spinney.learn;

/** The estimate of Petrov et al. (2006) for what undoing the split of a latent state would cost. */
public final class MergeLosses {
  private MergeLosses() {}

  /**
   * Adds the loss in log likelihood at one node to each pair of twin states.
   *
   * @param inside the score of what each state generates
   * @param outside the score of all the rest, such that inside times outside is a probability
   */
  public static void add(double[] inside, double[] outside, double[] frequencies, double[] losses) {
    for (int pair = 0; pair < losses.length; pair++) {
      int a = 2 * pair;
      int b = a + 1;
      double mergedInside =
          (frequencies[a] * inside[a] + frequencies[b] * inside[b])
              / (frequencies[a] + frequencies[b] + Double.MIN_NORMAL);
      double change =
          mergedInside * (outside[a] + outside[b])
              - inside[a] * outside[a]
              - inside[b] * outside[b];
      losses[pair] -= Math.log(Math.max(1e-9, 1 + change));
    }
  }
}
