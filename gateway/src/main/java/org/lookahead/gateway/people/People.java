package org.lookahead.gateway.people;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.lookahead.gateway.database.Ids;
import org.lookahead.gateway.database.Sql;
import org.lookahead.gateway.jobs.Jobs;

/** Keeps one person for each e-mail address, for as long as there is a reason to know them. */
@ApplicationScoped
public class People {
    private final Sql sql;
    private final Jobs jobs;

    People(Sql sql, Jobs jobs) {
        this.sql = sql;
        this.jobs = jobs;
    }

    /** A name, with an address in the form that {@link Fields#address} gives. */
    public record Contact(String name, @Nullable String email) {}

    public UUID findOrCreate(Contact contact) {
        return findOrCreate(List.of(contact)).get(0);
    }

    /** The person of each contact, in order. A known person keeps their name; a contact without an address is new. */
    public List<UUID> findOrCreate(List<Contact> contacts) {
        List<UUID> ids = contacts.stream().map(contact -> Ids.next()).toList();
        String[] emails = contacts.stream().map(Contact::email).toArray(String[]::new);
        sql.update(
                """
                insert into person (id, email, name, administrator, creates_courses)
                select id, email, name, false, false from unnest(?::uuid[], ?::text[], ?::text[]) as contact(id, email, name)
                order by email
                on conflict (email) do nothing""",
                ids.toArray(UUID[]::new),
                emails,
                contacts.stream().map(Contact::name).toArray(String[]::new));
        Map<String, UUID> byEmail = new HashMap<>();
        sql.list(
                        "select id, email from person where email = any(?::text[]) for key share",
                        row -> Map.entry(row.getString("email"), Sql.uuid(row, "id")),
                        (Object) emails)
                .forEach(known -> byEmail.put(known.getKey(), known.getValue()));
        List<UUID> people = new ArrayList<>();
        for (int i = 0; i < emails.length; i++) {
            people.add(byEmail.getOrDefault(emails[i], ids.get(i)));
        }
        return people;
    }

    List<String> courseNames(UUID person) {
        return sql.list(
                "select course.name from member join course on course.id = course_id where person_id = ? order by 1",
                row -> row.getString(1),
                person);
    }

    /** Gives one person's tokens and invites for a course to another, who takes their place in it. */
    public void handOver(UUID courseId, UUID from, UUID to) {
        sql.update("update token set person_id = ? where person_id = ? and course_id = ?", to, from, courseId);
        sql.update("update invite set person_id = ? where person_id = ? and course_id = ?", to, from, courseId);
    }

    /** Ends what people had through a course that they have left, and forgets those who now have nothing here. */
    public void release(UUID courseId, Collection<UUID> people) {
        Object ids = people.toArray(UUID[]::new);
        people.forEach(person -> jobs.eraseAdHoc(JobOwners.person(person, courseId)));
        sql.update("delete from token where person_id = any(?::uuid[]) and course_id = ?", ids, courseId);
        sql.update("delete from invite where person_id = any(?::uuid[]) and course_id = ?", ids, courseId);
        // Locked first, so that the next statement sees a course that is just now taking one of them in.
        sql.list("select id from person where id = any(?::uuid[]) order by id for update", row -> true, ids);
        sql.list("""
                        delete from person where id = any(?::uuid[]) and not administrator and not creates_courses
                        and not exists (select from member where person_id = person.id)
                        and not exists (select from token where person_id = person.id)
                        and not exists (select from grade_event where by_person = person.id)
                        returning id""", row -> Sql.uuid(row, "id"), ids)
                .forEach(person -> jobs.eraseAdHoc(JobOwners.person(person, null)));
    }
}
