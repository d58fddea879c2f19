package org.upliftexplorer.study.days;

import org.apiguardian.api.API;

/**
 * One scenario over one block of days, which depends on no other.
 *
 * @param number counted from 1 in the whole study
 * @param scenario its index
 */
@API(status = API.Status.INTERNAL)
public record Piece(int number, int scenario, int firstDay, int lastDay, int warmUpDays) {
  public int days() {
    return lastDay - firstDay + 1;
  }
}
