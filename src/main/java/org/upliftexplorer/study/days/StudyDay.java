package org.upliftexplorer.study.days;

import java.util.Optional;
import org.apiguardian.api.API;
import org.upliftexplorer.study.Outcome;
import org.upliftexplorer.study.firmness.Firmness;

/**
 * One finished day of a study.
 *
 * @param outcome the day as a market of its own, or why it has no result
 * @param unservedMwh the fixed demand that was shed
 * @param firmness for a day of the sample. It has no schedules if they could not be priced
 */
@API(status = API.Status.INTERNAL)
public record StudyDay(
    int number, Outcome outcome, double unservedMwh, CarryOver end, Optional<Firmness> firmness) {}
