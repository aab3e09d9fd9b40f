package org.lookahead.grading.lr;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.lookahead.grading.lr.WrittenItems.Transition;

/**
 * Groups items into states as names, gotos and braces go by. Whatever equals signs chain is one state, so
 * {@code I2 = goto(I0, a) = closure({…}) = {…}} gathers its kernel and its closure alike.
 */
final class ItemBlocks {
    private final List<Block> blocks = new ArrayList<>();
    private Block current = start();
    private boolean chained;
    private boolean itemOnLine;
    private boolean afterGap;
    private boolean named;

    /** A goto written beside an item, which says where the item leads and starts no state. */
    private @Nullable Block aside;

    private static final class Block {
        final List<String> names = new ArrayList<>();
        final List<Transition> transitions = new ArrayList<>();
        final Map<Core, BitSet> items = new LinkedHashMap<>();
        final List<String> foreign = new ArrayList<>();
        boolean begun;
        boolean closed;

        ItemSet toItemSet() {
            return new ItemSet(names.isEmpty() ? "" : names.get(0), items, foreign);
        }
    }

    private Block start() {
        Block block = new Block();
        blocks.add(block);
        return block;
    }

    boolean hasNames() {
        return named;
    }

    boolean hasItems() {
        return blocks.size() > 2 || blocks.stream().anyMatch(block -> block.begun);
    }

    /** Whether this line has closed a set that has no name yet. */
    boolean awaitsName() {
        return itemOnLine && current.closed && current.names.isEmpty();
    }

    boolean isChained() {
        return chained;
    }

    void startLine(boolean afterBlankLine) {
        itemOnLine = false;
        aside = null;
        afterGap = afterBlankLine;
    }

    void chain() {
        chained = true;
    }

    void name(String name) {
        if (aside != null && chained) {
            aside.names.add(name);
        } else if (!itemOnLine || current.closed || !chained) {
            current = !chained && (current.begun || !current.names.isEmpty()) ? start() : current;
            current.names.add(name);
            named = true;
        }
        chained = false;
    }

    void transition(Transition transition) {
        if (itemOnLine && !current.closed) {
            aside = start();
            aside.transitions.add(transition);
        } else {
            current = !chained && (current.begun || !current.transitions.isEmpty()) ? start() : current;
            current.transitions.add(transition);
        }
        chained = false;
    }

    void open() {
        // "{kernel} ∪ {closure}" on one line is one state; a brace that opens a line after a closed one is the next.
        if (current.closed && current.begun && !chained && (!itemOnLine || current.names.isEmpty())) {
            current = start();
        }
        current.closed = false;
        chained = false;
    }

    void close() {
        current.closed = true;
        chained = false;
    }

    void item(Core core, BitSet lookaheads) {
        ItemSet.merge(receiver().items, core, lookaheads);
    }

    void foreign(String text) {
        receiver().foreign.add(text);
    }

    /** {@code S' → S $ ·} makes the state after $, which some courses have and which is left out. */
    void itemAfterEnd() {
        receiver();
    }

    private Block receiver() {
        if (afterGap && current.begun && current.names.isEmpty() && !named) {
            current = start();
        }
        afterGap = false;
        chained = false;
        itemOnLine = true;
        current.begun = true;
        return current;
    }

    /** The states, less those that only repeat an earlier one as working. */
    WrittenItems finish() {
        List<ItemSet> states = new ArrayList<>();
        Map<Transition, String> transitions = new HashMap<>();
        Map<Map<Core, BitSet>, Set<String>> namesByItems = new HashMap<>();
        Set<String> names = new HashSet<>();
        for (Block block : blocks) {
            ItemSet state = block.toItemSet();
            Set<String> twins = namesByItems.computeIfAbsent(block.items, items -> new HashSet<>());
            String name =
                    block.names.stream().filter(twins::contains).findFirst().orElse(state.name());
            boolean repeats = name.isEmpty() ? !twins.isEmpty() : twins.contains(name);
            // "goto(I2, a) = {its kernel} = I2" names a state that is already there.
            boolean refers = !block.transitions.isEmpty() && names.contains(name);
            if (!repeats && !refers && !(block.items.isEmpty() && block.foreign.isEmpty())) {
                states.add(state);
                twins.add(name);
                if (!name.isEmpty()) {
                    names.add(name);
                }
            }
            block.transitions.forEach(transition -> transitions.put(transition, name));
        }
        return new WrittenItems(states, transitions);
    }
}
