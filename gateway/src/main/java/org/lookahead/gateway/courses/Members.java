package org.lookahead.gateway.courses;

import jakarta.enterprise.context.ApplicationScoped;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.text.CollationKey;
import java.text.Collator;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.lookahead.gateway.database.Sql;
import org.lookahead.gateway.http.HttpProblem;
import org.lookahead.gateway.people.People;
import org.lookahead.gateway.people.Person;
import org.lookahead.grammar.text.Phrasebook;

/** Lists and changes a course's members. Changes expect the course to be locked. */
@ApplicationScoped
public class Members {
    static final Phrasebook PHRASES = Phrasebook.of(Members.class, "courses");

    private static final String VIEWS = """
            select member.id, member.name, email, role, canvas_id, institution_id,
                   (select substr(min(alias), length('moodle:') + 1) from member_alias
                    where member_id = member.id and assignment_id = ?::uuid and alias like 'moodle:%') as moodle_id
            from member join person on person.id = person_id
            """;

    private final Sql sql;
    private final People people;
    private final CourseJobs courseJobs;

    Members(Sql sql, People people, CourseJobs courseJobs) {
        this.sql = sql;
        this.people = people;
        this.courseJobs = courseJobs;
    }

    /** Everyone in a course, in alphabetical order, with the Moodle ids of an assignment if one is given. */
    public List<MemberView> of(UUID courseId, @Nullable UUID assignmentId) {
        // The database may sort by code point, which would put Álvaro after Zoe.
        Collator alphabet = Collator.getInstance(Locale.ROOT);
        return sql
                .list(VIEWS + "where course_id = ? order by member.id", Members::view, assignmentId, courseId)
                .stream()
                .map(member -> Map.entry(alphabet.getCollationKey(member.name()), member))
                .sorted(Comparator.comparing(Map.Entry<CollationKey, MemberView>::getKey))
                .map(Map.Entry::getValue)
                .toList();
    }

    public MemberView view(Member member, @Nullable UUID assignmentId) {
        Member.flush();
        return sql.first(VIEWS + "where member.id = ?", Members::view, assignmentId, member.id)
                .orElseThrow(HttpProblem::notFound);
    }

    Member add(UUID courseId, People.Contact contact, Role role) {
        UUID personId = people.findOrCreate(contact);
        requireOutside(courseId, personId);
        return Member.join(courseId, personId, contact.name(), role);
    }

    /** Links the member to whoever has that address. Sign-ins that were sent to another address end. */
    void readdress(Member member, String email) {
        UUID former = member.personId;
        UUID personId = people.findOrCreate(new People.Contact(member.name, email));
        if (personId.equals(former)) {
            return;
        }
        requireOutside(member.courseId, personId);
        if (Person.named(former).email == null) {
            people.handOver(member.courseId, former, personId);
        }
        member.personId = personId;
        Member.flush();
        people.release(member.courseId, List.of(former));
    }

    void assign(Member member, Role role) {
        if (role != Role.INSTRUCTOR) {
            requireAnotherInstructor(member);
        }
        member.role = role;
    }

    void remove(Member member) {
        requireAnotherInstructor(member);
        // The lock waits for a first submission on its way in, which the check then sees.
        sql.list("select id from member where id = ? for update", row -> true, member.id);
        String work =
                "select 1 from standing where member_id = ? and (attempts_used > 0 or override_score is not null)";
        if (member.role == Role.STUDENT
                && sql.first(work, row -> true, member.id).isPresent()) {
            throw new HttpProblem(409, "member-has-work", PHRASES.say("member-has-work", member.name));
        }
        courseJobs.deleteOfMember(member.id);
        member.delete();
        Member.flush();
        people.release(member.courseId, List.of(member.personId));
    }

    private static void requireOutside(UUID courseId, UUID personId) {
        Member.of(courseId, personId).ifPresent(member -> {
            throw new HttpProblem(409, "already-a-member", PHRASES.say("already-a-member", member.name));
        });
    }

    private static void requireAnotherInstructor(Member member) {
        if (member.role == Role.INSTRUCTOR
                && Member.count("courseId = ?1 and role = ?2", member.courseId, Role.INSTRUCTOR) == 1) {
            throw new HttpProblem(409, "last-instructor", PHRASES.say("last-instructor"));
        }
    }

    private static MemberView view(ResultSet row) throws SQLException {
        return new MemberView(
                Sql.uuid(row, "id"),
                row.getString("name"),
                row.getString("email"),
                Role.valueOf(row.getString("role")),
                new ExternalIds(
                        row.getString("moodle_id"), row.getString("canvas_id"), row.getString("institution_id")));
    }
}
