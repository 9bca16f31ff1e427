package org.groverscope.io.weights;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.groverscope.io.weights.evidence.Framing;
import org.groverscope.io.weights.evidence.NumberList;
import org.groverscope.io.weights.evidence.Proposal;
import org.groverscope.io.weights.text.CleanText;
import org.groverscope.io.weights.text.Excerpt;
import org.groverscope.io.weights.text.Token;
import org.groverscope.io.weights.text.TokenRow;
import org.groverscope.support.Numbers;

/**
 * Holds the rule that every number is a weight, a count or a target, or is named as left out. It
 * starts from all that the text holds, so no layout can lose a number by overlooking it.
 */
final class Account {
  private static final int MOST_NAMED = 6;

  private final Set<Token> open = new LinkedHashSet<>();
  private final List<Token> entered = new ArrayList<>();
  private final List<String> notices = new ArrayList<>();

  Account(Proposal proposal, CleanText text) {
    List<Token> comments = text.comments().stream().filter(Token::holdsNumber).toList();
    List<Excerpt> excerpts = new ArrayList<>(proposal.inventory().excerpts());
    excerpts.addAll(text.aside());
    proposal.inventory().tokens().stream().filter(Token::holdsNumber).forEach(open::add);
    text.aside().forEach(excerpt -> open.addAll(excerpt.tokens()));

    Set<Token> weights = Set.copyOf(proposal.list().tokens());
    enterHeadings(
        proposal.inventory().headings().stream()
            .filter(row -> row.tokens().stream().noneMatch(weights::contains))
            .toList());
    proposal.framing().count().ifPresent(count -> enterNamed(count, "count of the weights"));
    proposal.framing().target().ifPresent(target -> enterNamed(target, "target"));
    enterWeights(proposal.list());

    // A comment is named unless all of its numbers were put to use.
    List<Token> unused = comments.stream().filter(comment -> !isSpent(comment, proposal)).toList();
    if (!unused.isEmpty()) {
      open.addAll(unused);
      excerpts.add(Excerpt.located("the comment", "the comments", unused));
    }
    enterLeftOut(excerpts);
  }

  /** The reading, with further remarks after the account's own. */
  Reading.Found of(Valued taken, List<String> remarks, List<Reading.Offer> others) {
    List<String> all = Stream.concat(notices.stream(), remarks.stream()).toList();
    return new Reading.Found(taken.weights(), taken.target(), all, entered, others);
  }

  private void enterHeadings(List<TokenRow> headings) {
    if (!headings.isEmpty()) {
      TokenRow first = headings.get(0);
      String place =
          headings.size() == 1
              ? "Line %s (%s)".formatted(first.line(), Numbers.quote(first.text()))
              : "Each of " + Excerpt.lines(TokenRow.filled(headings));
      notices.add(place + " was taken as a heading.");
      leaveOut(TokenRow.filled(headings));
    }
  }

  private void enterNamed(Token token, String name) {
    enter(token);
    notices.add(
        "The %s on line %s was taken as the %s.".formatted(token.text(), token.line(), name));
  }

  private void enterWeights(NumberList list) {
    if (!list.isAll()) {
      notices.add(list.excerpt().title() + " was taken as the weights.");
    }
    list.notice().ifPresent(notices::add);
    List<Token> zeros = list.tokens().stream().filter(token -> token.size() == 0).toList();
    list.tokens().forEach(this::enter);
    if (!zeros.isEmpty()) {
      notices.add(
          Excerpt.located("The zero", "The zeros", zeros).name()
              + (zeros.size() == 1 ? " was left out." : " were left out."));
    }
  }

  /** Names the excerpts of which nothing was used, and then whatever is still open. */
  private void enterLeftOut(List<Excerpt> excerpts) {
    List<String> names = new ArrayList<>();
    for (Excerpt excerpt : excerpts) {
      List<Token> numbers = excerpt.tokens().stream().filter(Token::holdsNumber).toList();
      if (names.size() < MOST_NAMED && !numbers.isEmpty() && open.containsAll(numbers)) {
        names.add(excerpt.name());
        leaveOut(numbers);
      }
    }
    List<Token> rest = List.copyOf(open);
    if (rest.size() > 2) {
      names.add(rest.size() + " other numbers on " + Excerpt.lines(rest));
    } else {
      rest.forEach(token -> names.add(token.placed()));
    }
    leaveOut(rest);
    if (!names.isEmpty()) {
      String these = names.size() == 1 ? "This was" : "These were";
      notices.add(these + " left out: " + String.join("; ", names) + ".");
    }
  }

  private static boolean isSpent(Token comment, Proposal proposal) {
    String rest = comment.text();
    Framing framing = proposal.framing();
    for (Token used : Stream.concat(framing.count().stream(), framing.target().stream()).toList()) {
      if (used.line() == comment.line() && !proposal.inventory().tokens().contains(used)) {
        rest = rest.replaceFirst("(?<!\\d)" + Pattern.quote(used.text()) + "(?!\\d)", "");
      }
    }
    return !Token.words(comment.line(), rest).holdsNumber();
  }

  private void leaveOut(List<Token> tokens) {
    tokens.stream().filter(open::remove).forEach(entered::add);
  }

  private void enter(Token token) {
    open.remove(token);
    entered.add(token);
  }
}
