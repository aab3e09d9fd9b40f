package org.lookahead.gateway.courses;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lookahead.gateway.courses.Register.Entry;

class MatchingTest {
    private final Register course = new Register();
    private final Map<String, Entry> aliases = new HashMap<>();

    @ParameterizedTest
    @ValueSource(strings = {"JOÃO  DA SILVA", "Joao da Silva", "da Silva, João", "dasilvajoao", "silvajoaoda"})
    void aNameIsEnoughWhenOnlyOnePersonHasIt(String written) {
        Entry known = course.addNamed(mailed("João da Silva", "j@example.edu"));

        assertThat(match(inMoodle(written, "7"))).containsExactly(known);
        assertThat(known.identity())
                .isEqualTo(new Identity("João da Silva", "j@example.edu", new ExternalIds("7", null, null)));
    }

    @Test
    void theSameWordsInAnotherOrderAreAnotherName() {
        Entry known = course.addNamed(mailed("Ana Maria", "a@example.edu"));

        assertThat(match(inMoodle("Maria Ana", "7"))).doesNotContain(known);
    }

    @Test
    void twoNamesakesInAFileStayTwoAndNeitherIsTakenForTheOneInTheCourse() {
        Entry known = course.addNamed(mailed("Ana Silva", "a@example.edu"));

        assertThat(match(inMoodle("Ana Silva", "1"), inMoodle("Ana Silva", "2")))
                .doesNotHaveDuplicates()
                .doesNotContain(known);
    }

    @Test
    void aNameThatTwoMembersShareMakesOneNewStudentHoweverOftenItComes() {
        Entry first = course.addNamed(mailed("Ana Silva", "a@example.edu"));
        Entry second = course.addNamed(mailed("Ana Silva", "b@example.edu"));
        Identity bare = new Identity("Ana Silva", null, ExternalIds.NONE);

        List<Entry> matched = match(bare);

        assertThat(matched).doesNotContain(first, second).isEqualTo(match(bare));
    }

    @Test
    void anotherAddressOrParticipantIsAnotherPerson() {
        Entry known = course.addNamed(new Identity("Ana Silva", "a@example.edu", new ExternalIds("1", null, null)));

        assertThat(match(mailed("Ana Silva", "b@example.edu"))).doesNotContain(known);
        assertThat(match(inMoodle("Ana Silva", "2"))).doesNotContain(known);
    }

    @Test
    void aNumberThatStudentsTypedJoinsOnlyLikeNames() {
        ExternalIds typed = new ExternalIds(null, null, "0");

        List<Entry> matched = match(
                new Identity("Ana Silva", "a@example.edu", typed),
                new Identity("Rui Costa", "r@example.edu", typed),
                new Identity("ana silva", "a@example.org", typed));

        assertThat(matched.get(0)).isSameAs(matched.get(2)).isNotSameAs(matched.get(1));
    }

    @Test
    void anAddressThatIsAnothersIsNotGivenToASecondMember() {
        course.addNamed(mailed("Ana Silva", "a@example.edu"));
        Entry fromZip = course.addNamed(inMoodle("Ana Silva", "1"));

        assertThat(match(new Identity("Ana Silva", "a@example.edu", new ExternalIds("1", null, null))))
                .containsExactly(fromZip);
        assertThat(fromZip.identity().email()).isNull();
    }

    @Test
    void studentsWithIdsAreNeverMergedOrDoubledHoweverManyShareAName() {
        Random random = new Random(1);
        for (int round = 0; round < 200; round++) {
            Register register = new Register();
            List<Identity> students = new ArrayList<>();
            for (int id = 0; id < 12; id++) {
                students.add(inMoodle("Student " + random.nextInt(4), String.valueOf(id)));
            }
            Map<Identity, Entry> expected = new HashMap<>();
            students.subList(0, 6).forEach(student -> expected.put(student, register.addNamed(student)));
            Collections.shuffle(students, random);

            List<Entry> matched = Matching.of(students, register, new HashMap<>());

            assertThat(matched)
                    .doesNotHaveDuplicates()
                    .extracting(Entry::identity)
                    .isEqualTo(students);
            expected.forEach((student, entry) ->
                    assertThat(matched.get(students.indexOf(student))).isSameAs(entry));
        }
    }

    private List<Entry> match(Identity... file) {
        return Matching.of(List.of(file), course, aliases);
    }

    private static Identity mailed(String name, String email) {
        return new Identity(name, email, ExternalIds.NONE);
    }

    private static Identity inMoodle(String name, String participant) {
        return new Identity(name, null, new ExternalIds(participant, null, null));
    }
}
