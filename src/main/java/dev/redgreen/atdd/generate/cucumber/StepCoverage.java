package dev.redgreen.atdd.generate.cucumber;

import dev.redgreen.atdd.source.Member;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** Gives every step exactly one definition: Cucumber fails a step that has none, and one that has two. */
final class StepCoverage {
    private final ExpressionMatcher expressions;
    private final Map<String, StepUse> uses = new LinkedHashMap<>();
    private final Set<String> selected = new HashSet<>();
    private final Map<String, Member> defined = new HashMap<>();
    private final Set<String> covered = new HashSet<>();
    private final Set<String> ambiguous = new HashSet<>();
    private final Set<Member> used = new HashSet<>();
    private final Map<String, Member> stubs = new HashMap<>();
    private final List<Proposal> missing = new ArrayList<>();

    /** @param replaceable whether a definition is an untouched stub, which stays only if it would be written again */
    StepCoverage(List<StepUse> steps, Glue glue, Predicate<Member> replaceable) {
        steps.forEach(step -> uses.putIfAbsent(step.text(), step));
        steps.stream().filter(StepUse::selected).forEach(step -> selected.add(step.text()));
        expressions = new ExpressionMatcher(uses.keySet(), glue.customTypes());
        for (Glue.Definition definition : glue.definitions()) {
            if (replaceable.test(definition.member())) {
                stubs.putIfAbsent(definition.expression(), definition.member());
            } else {
                define(expressions.matches(definition.expression()), definition.member());
            }
        }
        proposeForTheRest(steps);
    }

    Optional<Member> definitionOf(StepUse step) {
        return Optional.ofNullable(defined.get(step.text()));
    }

    Set<Member> used() {
        return used;
    }

    /** The definitions to write, in the order of their first steps. */
    List<Proposal> missing() {
        return missing;
    }

    private void proposeForTheRest(List<StepUse> steps) {
        List<Proposal> proposals = steps.stream()
                .filter(step -> !covered.contains(step.text()))
                .map(Proposal::general)
                .toList();
        Map<String, Proposal> widest = new HashMap<>();
        proposals.forEach(proposal -> widest.merge(proposal.shape(), proposal, Proposal::widen));
        TreeMap<Integer, Proposal> chosen = new TreeMap<>();
        IntStream.range(0, proposals.size())
                .boxed()
                .sorted(Comparator.comparingInt(i -> turn(proposals.get(i))))
                .forEach(i -> {
                    Proposal general = proposals.get(i);
                    choose(general.widen(widest.getOrDefault(general.shape(), general)))
                            .ifPresent(added -> chosen.put(i, added));
                });
        missing.addAll(chosen.values());
    }

    /** One for a word serves the plain steps like it too. One for anything would swallow them, so it comes last. */
    private static int turn(Proposal proposal) {
        boolean onlyValues = String.join("", proposal.phrase().wording()).isBlank();
        return onlyValues || proposal.captures().contains(Proposal.Capture.ANYTHING)
                ? 2
                : proposal.captures().contains(Proposal.Capture.WORD) ? 0 : 1;
    }

    /** The most general definition for a step that is ambiguous with no other, if it has to be written. */
    private Optional<Proposal> choose(Proposal general) {
        StepUse step = general.use();
        if (covered.contains(step.text())) {
            return Optional.empty();
        }
        for (Proposal proposal : List.of(general, Proposal.forRow(step))) {
            Set<String> texts = expressions.matches(proposal.expression());
            if (texts.contains(step.text()) && !ambiguous.contains(proposal.expression())) {
                if (texts.stream().allMatch(text -> canShare(text, step))) {
                    return take(proposal, texts);
                }
                // This step now gets a narrower one, so no later row need try it again.
                ambiguous.add(proposal.expression());
            }
        }

        return take(Proposal.exact(step), Set.of(step.text()));
    }

    private boolean canShare(String text, StepUse step) {
        return !covered.contains(text)
                && uses.getOrDefault(text, step).attachments().equals(step.attachments());
    }

    private Optional<Proposal> take(Proposal proposal, Set<String> texts) {
        Member stub = stubs.get(proposal.expression());
        if (stub != null
                && stub.parameterTypes().size()
                        == proposal.captures().size()
                                + proposal.use().attachments().size()) {
            define(texts, stub);
            return Optional.empty();
        }
        covered.addAll(texts);
        return texts.stream().anyMatch(selected::contains) ? Optional.of(proposal) : Optional.empty();
    }

    private void define(Set<String> texts, Member member) {
        texts.forEach(text -> defined.putIfAbsent(text, member));
        covered.addAll(texts);
        if (!texts.isEmpty()) {
            used.add(member);
        }
    }
}
