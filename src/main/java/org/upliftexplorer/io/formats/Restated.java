package org.upliftexplorer.io.formats;

import java.util.List;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.upliftexplorer.market.Market;

/**
 * A system from another format, as a market.
 *
 * @param notes the conventions and assumptions that a user should know, each a sentence
 * @param calendar all the days that the source holds, if the market is only some of them
 * @param commitsAll whether every unit must run only because the format has no commitments
 */
@API(status = API.Status.INTERNAL)
public record Restated(
    Market market,
    List<String> notes,
    List<Substitutions.Entry> substitutions,
    Days.@Nullable Calendar calendar,
    boolean commitsAll) {
  public Restated {
    notes = List.copyOf(notes);
    substitutions = List.copyOf(substitutions);
  }

  /** A system that is read whole, with its commitments left to the market. */
  public Restated(Market market, List<String> notes, List<Substitutions.Entry> substitutions) {
    this(market, notes, substitutions, null, false);
  }

  /** The notes, and then a sentence for each substitution. */
  public List<String> allNotes() {
    return Stream.concat(notes.stream(), substitutions.stream().map(Substitutions.Entry::sentence))
        .toList();
  }
}
