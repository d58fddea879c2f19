package org.upliftexplorer.clearing.search.large;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.upliftexplorer.clearing.SearchLimits;
import org.upliftexplorer.clearing.search.large.Scoreboard.Solution;
import org.upliftexplorer.clearing.search.large.Scoreboard.Standing;

class ScoreboardTest {

  @Test
  void theFindWithTheLeastWorkWinsThoughItComesLater() {
    Scoreboard board = new Scoreboard(new SearchLimits(0.01, 60, false), 1000, false);
    board.advance(0, 2);
    board.post(0, costing(1001));
    board.advance(0, 1);
    assertThat(board.verdict()).isEmpty();
    board.advance(1, 1);
    board.post(1, costing(1008));
    board.advance(1, 5);
    assertThat(board.verdict().orElseThrow().standing().gap()).isCloseTo(0.008, within(1e-12));
  }

  @Test
  void aLaneDoesNotSeeWhatTheOtherFoundAfterItsOwnCount() {
    Scoreboard board = new Scoreboard(SearchLimits.EXACT, 1000, false);
    board.advance(0, 3);
    board.post(0, costing(1100));
    board.advance(0, 3);
    board.advance(1, 3.5);
    assertThat(board.seenBy(1, 1).best()).isNull();
    board.advance(1, 1);
    assertThat(board.seenBy(1, 1).gap()).isCloseTo(0.1, within(1e-12));
  }

  @Test
  void aSearchThatIsHeldOpenEndsOnlyOnWhatItKnowsWhenReleased() {
    Scoreboard board = new Scoreboard(new SearchLimits(0.01, 60, false), 1000, true);
    board.advance(1, 9);
    board.post(0, costing(1008));
    board.advance(0, 1);
    board.post(0, costing(1002));
    board.release(0);
    board.advance(0, 1);
    assertThat(board.verdict().orElseThrow().standing().gap()).isCloseTo(0.002, within(1e-12));
  }

  @Test
  void itStallsOnlyIfAskedToAndOnlyOnceTheGapStopsNarrowing() {
    assertThat(workUntilOver(true, 0)).isBetween(15, 40);
    assertThat(workUntilOver(true, 60)).isBetween(61, 130);
    assertThat(workUntilOver(false, 0)).isEqualTo(200);
  }

  /** The gap narrows by a twentieth with each unit of work, for a while. */
  private static int workUntilOver(boolean stopsWhenStalled, int narrowing) {
    Scoreboard board =
        new Scoreboard(new SearchLimits(0.001, 60, false, stopsWhenStalled), 1000, false);
    int work = 0;
    for (; work < 200 && !board.isOver(); work++) {
      board.post(0, costing(1000 + 500 * Math.pow(0.95, Math.min(work, narrowing))));
      board.advance(0, 1);
      board.advance(1, 1);
    }
    board.verdict().ifPresent(verdict -> assertThat(verdict.stalled()).isTrue());
    return work;
  }

  private static Standing costing(double objective) {
    return new Standing(new Solution(new double[0], objective, 1000), Double.NEGATIVE_INFINITY);
  }
}
