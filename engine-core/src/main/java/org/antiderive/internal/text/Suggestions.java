package org.antiderive.internal.text;

import java.util.Optional;

/** Finds the word that a misspelt one was meant to be. */
public final class Suggestions {
  private static final int LONGEST = 60;

  private Suggestions() {}

  /** The first of the nearest words, if one slip turns a short name into it, or two a long one. */
  public static Optional<String> nearest(String name, Iterable<String> words) {
    int least = name.length() > LONGEST ? 0 : name.length() > 5 ? 3 : 2;
    String nearest = null;
    for (String word : words) {
      int distance =
          Math.abs(word.length() - name.length()) >= least ? least : distance(name, word);
      if (distance < least) {
        least = distance;
        nearest = word;
      }
    }
    return Optional.ofNullable(nearest);
  }

  /** The Damerau-Levenshtein distance, in its restricted form. */
  private static int distance(String a, String b) {
    int[][] cost = new int[a.length() + 1][b.length() + 1];
    for (int i = 0; i <= a.length(); i++) {
      for (int j = 0; j <= b.length(); j++) {
        if (i == 0 || j == 0) {
          cost[i][j] = i + j;
          continue;
        }
        int change = cost[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        cost[i][j] = Math.min(change, 1 + Math.min(cost[i - 1][j], cost[i][j - 1]));
        if (i > 1
            && j > 1
            && a.charAt(i - 1) == b.charAt(j - 2)
            && a.charAt(i - 2) == b.charAt(j - 1)) {
          cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
        }
      }
    }
    return cost[a.length()][b.length()];
  }
}
