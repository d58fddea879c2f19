package org.upliftexplorer.io.tables.mapping;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.upliftexplorer.io.tables.grid.Cell;
import org.upliftexplorer.market.Words;

/** The exchange with the user during one reading: their answers, and what there is to tell them. */
public final class Remarks {
  private final Mapping mapping;
  private final Set<String> used = new HashSet<>();
  private final Set<String> notes = new LinkedHashSet<>();
  private final Set<String> problems = new LinkedHashSet<>();
  private final List<Question> questions = new ArrayList<>();

  public Remarks(Mapping mapping) {
    this.mapping = mapping;
  }

  public Optional<String> answer(String key) {
    used.add(key);
    return mapping.get(key);
  }

  public Optional<String> answer(Topic topic) {
    return answer(topic.key());
  }

  /** Whether some column with that heading is left out by an answer, under any of its keys. */
  public boolean leavesOut(String heading) {
    String slug = Mapping.slug(heading);
    return mapping.answers().entrySet().stream()
        .anyMatch(
            answer ->
                answer.getValue().equalsIgnoreCase(Role.IGNORE.id())
                    && List.of(answer.getKey().split("\\.", -1)).contains(slug));
  }

  /** The keys of the answers that nothing has asked for. */
  public List<String> unusedKeys() {
    return mapping.answers().keySet().stream().filter(key -> !used.contains(key)).toList();
  }

  public void note(String sentence) {
    notes.add(Words.capitalize(sentence));
  }

  /** Something that must be corrected in the file, or in an answer. */
  public void problem(String message) {
    problems.add(message);
  }

  public void problem(Cell cell, String cause) {
    problem(cell.where() + ": " + cause);
  }

  public void ask(Question question) {
    questions.add(question);
  }

  /** Asks about something other than a column. */
  public void ask(String text, List<Question.Option> options) {
    ask(new Question(text, options, List.of()));
  }

  public List<String> notes() {
    return List.copyOf(notes);
  }

  public List<String> problems() {
    return List.copyOf(problems);
  }

  public List<Question> questions() {
    return List.copyOf(questions);
  }
}
