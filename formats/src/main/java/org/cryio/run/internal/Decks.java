package org.cryio.run.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.cryio.output.Log;
import org.cryio.run.RunFile.Role;
import org.cryio.run.internal.Item.FileType;
import org.cryio.text.CryioException;
import org.cryio.text.internal.Input;
import org.jspecify.annotations.Nullable;

/** Pairs logs with their decks, through indexes by stem, by text and by title. */
final class Decks {
  /** More decks or logs than this with one title, or one text, are not told apart. */
  private static final int MOST_RIVALS = 12;

  private final Contents contents;
  private final Map<String, List<Item>> byStem = new HashMap<>();

  /** The decks that are named after no log. */
  private final List<Item> free = new ArrayList<>();

  private final Lazy<Index> index = new Lazy<>(this::index);
  private final Lazy<Map<String, List<Item>>> logsByTitle = new Lazy<>(this::logsWithoutDeck);

  private record Index(Map<Integer, List<Item>> byEssence, Map<String, List<Item>> byTitle) {}

  Decks(List<Contents> places) {
    contents = places.get(0);
    for (Contents place : places) {
      for (Item deck : place.of(FileType.DECK)) {
        byStem.computeIfAbsent(deck.stem(), key -> new ArrayList<>()).add(deck);
        if (!hasLog(contents, deck) && !hasLog(place, deck)) {
          free.add(deck);
        }
      }
    }
  }

  private static boolean hasLog(Contents place, Item deck) {
    return place.logsWithStem(deck.stem()).stream().anyMatch(log -> log.type() == FileType.LOG);
  }

  /** Returns the deck that a run read, from its file or from its echo, or null. */
  @Nullable RunDeck pair(Item item, Log log, Pairing pairing) {
    String echo = log.echoedDeck();
    RunDeck echoed = echo == null ? null : RunDeck.read(null, item.name(), echo);
    if (echo == null || echoed == null) {
      return byEvidence(item, log, pairing);
    }
    Item file = byEcho(item, echo, pairing);
    if (file != null) {
      return new RunDeck(file, echoed.deck(), echoed.document());
    } else if (echoed.document() == null) {
      // Other output can break into an echo.
      RunDeck deck = byEvidence(item, log, pairing);
      return deck != null ? deck : echoed;
    }
    byStem
        .getOrDefault(item.stem(), List.of())
        .forEach(edited -> pairing.doubt(edited, "it differs from the deck that the log echoes"));
    return echoed;
  }

  /** Returns the file with the text that the log echoes, or null. */
  private @Nullable Item byEcho(Item log, String echo, Pairing pairing) {
    if (byStem.isEmpty()) {
      return null;
    }
    String essence = DeckText.essence(echo);
    List<Item> named = byStem.getOrDefault(log.stem(), List.of());
    List<Item> equal = equalTo(essence, named);
    String evidence = "same stem, and the log echoes its text";
    if (equal.isEmpty()) {
      equal = equalTo(essence, index.get().byEssence().getOrDefault(essence.hashCode(), List.of()));
      if (equal.size() > 1) {
        equal = equal.stream().filter(file -> log.head().names().contains(file.name())).toList();
      }
      evidence = "the log echoes its text";
    }
    if (equal.isEmpty()) {
      return null;
    }
    pairing.add(equal.get(0), Role.DECK, evidence);
    return equal.get(0);
  }

  private static List<Item> equalTo(String essence, List<Item> decks) {
    return decks.stream()
        .limit(MOST_RIVALS)
        .filter(deck -> DeckText.essence(text(deck)).equals(essence))
        .toList();
  }

  private @Nullable RunDeck byEvidence(Item item, Log log, Pairing pairing) {
    List<Item> named = byStem.getOrDefault(item.stem(), List.of());
    if (!named.isEmpty()) {
      if (contents.isLatestWithItsStem(item)) {
        return choose(named, "same stem", log, true, pairing);
      }
      named.forEach(file -> pairing.doubt(file, "a later log has the same stem"));
      return null;
    } else if (free.isEmpty()) {
      return null;
    }
    List<Item> mentioned =
        item.head().names().stream()
            .sorted()
            .flatMap(
                name ->
                    byStem.getOrDefault(Names.stem(name), List.of()).stream()
                        .filter(deck -> deck.name().equals(name)))
            .toList();
    if (!mentioned.isEmpty()) {
      return choose(mentioned, "the log names it", log, true, pairing);
    }
    boolean alone = contents.isOnlyOfItsProgram(item);
    String title = log.results().header().title();
    if (alone && free.size() == 1) {
      return choose(free, "the only deck beside the only log", log, true, pairing);
    } else if (title == null) {
      return null;
    }
    List<Item> titled = index.get().byTitle().getOrDefault(LogHead.titleKey(title), List.of());
    if (titled.size() > MOST_RIVALS || (!alone && !isLatestWithItsTitle(item, titled.size()))) {
      return null;
    }
    return choose(titled, "the only deck that fits", log, false, pairing);
  }

  /** Of logs that ran one deck after another, only the last read it as it is now. */
  private boolean isLatestWithItsTitle(Item log, int decks) {
    List<Item> rivals = logsByTitle.get().getOrDefault(log.head().title(), List.of());
    return rivals.size() <= decks
        || (rivals.size() <= MOST_RIVALS
            && rivals.stream()
                .noneMatch(other -> other != log && Contents.BY_START.compare(other, log) >= 0));
  }

  /** Takes the one candidate that the log does not contradict. */
  private static @Nullable RunDeck choose(
      List<Item> candidates, String place, Log log, boolean expected, Pairing pairing) {
    Map<Item, RunDeck> fitting = new LinkedHashMap<>();
    for (Item file : candidates.subList(0, Math.min(candidates.size(), MOST_RIVALS))) {
      RunDeck deck = RunDeck.read(file, file.name(), text(file));
      String objection = deck == null ? "it cannot be read" : DeckFit.objection(deck.deck(), log);
      if (deck != null && objection == null) {
        fitting.put(file, deck);
      } else if (expected) {
        pairing.doubt(file, String.valueOf(objection));
      }
    }
    if (fitting.size() > 1) {
      fitting
          .keySet()
          .forEach(file -> pairing.doubt(file, "several decks fit the log equally well"));
    }
    if (fitting.size() != 1) {
      return null;
    }
    Item file = fitting.keySet().iterator().next();
    pairing.add(file, Role.DECK, place + ": " + DeckFit.agreement(log));
    return fitting.get(file);
  }

  private Index index() {
    Index built = new Index(new HashMap<>(), new HashMap<>());
    for (Item deck : free) {
      String text = text(deck);
      built
          .byEssence()
          .computeIfAbsent(DeckText.essence(text).hashCode(), key -> new ArrayList<>())
          .add(deck);
      built.byTitle().computeIfAbsent(DeckText.title(text), key -> new ArrayList<>()).add(deck);
    }
    return built;
  }

  private Map<String, List<Item>> logsWithoutDeck() {
    Map<String, List<Item>> logs = new HashMap<>();
    for (Item log : contents.of(FileType.LOG)) {
      if (!byStem.containsKey(log.stem())) {
        logs.computeIfAbsent(log.head().title(), key -> new ArrayList<>()).add(log);
      }
    }
    return logs;
  }

  /** Returns a deck's text; none for one that cannot be read, which then fits no log. */
  private static String text(Item deck) {
    try (Input input = Input.open(deck.path())) {
      return input.text().text();
    } catch (CryioException e) {
      return "";
    }
  }
}
